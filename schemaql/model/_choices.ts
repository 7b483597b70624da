/** The values of each option, for `schemaQL()` and the command line alike. */
export const CHOICES = {
  nonNull: ["input", "both", "none"],
  naming: ["file", "path"],
  twins: ["all", "used"],
  descriptions: ["strings", "comments"],
} as const;

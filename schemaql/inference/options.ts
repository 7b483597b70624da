/** The options of `Infer` and `Resolvers`. */
export interface InferOptions {
  /** As it is given to `schemaConfig()`. */
  nonNull?: "input" | "both" | "none" | undefined;
  /** As it is given to `schemaConfig()`. */
  naming?: "file" | "path" | undefined;
  /** The type of each custom scalar, and of any other name that no model defines. */
  scalars?: object;
  /** What each resolver gets third. */
  context?: unknown;
  /** What resolvers really pass each other for a type, such as a database row. */
  sources?: object;
}

/** One option, or its default. */
export type Option<Options, Key, Default> = Key extends keyof Options
  ? [Options[Key]] extends [undefined] ? Default
  : Exclude<Options[Key], undefined>
  : Default;

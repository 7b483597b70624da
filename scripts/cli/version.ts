/** The version in deno.json. A test keeps the two the same. */
export const VERSION = "0.1.0";

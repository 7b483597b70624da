import type { ErrorClass } from "../../internal/types.ts";

/** The class that a failure becomes, and the options that it gives it. */
export type Match = readonly [type: ErrorClass, options?: object];

/** Recognises one family of failures. It may throw, on a hostile value. */
export type Matcher = (
  error: Record<string, unknown>,
  isCause: boolean,
) => Match | undefined;

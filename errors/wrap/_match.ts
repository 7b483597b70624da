import type { ErrorClass } from "../base/types.ts";

/** The class that a failure becomes, and the options for its constructor. */
export type Match = readonly [
  type: ErrorClass,
  options?: object | undefined,
  isFallback?: boolean,
];

/** Recognises the errors of one driver. It may throw, since any value can be thrown. */
export type Matcher = (
  error: Record<string, unknown>,
  isCause: boolean,
) => Match | undefined;

/** A match that counts only if no cause of the error gives a more exact one. */
export function fallback(type: ErrorClass, options?: object): Match {
  return [type, options, true];
}

/** Patterns for a driver's codes or messages, each with its match. */
export type MatchTable = readonly (readonly [RegExp, Match])[];

/** The match of the first pattern that fits `text`, if `text` is a string. */
export function lookUp(table: MatchTable, text: unknown): Match | undefined {
  if (typeof text !== "string") return undefined;
  return table.find(([pattern]) => pattern.test(text))?.[1];
}

import { peek } from "../../internal/attempt.ts";

/** The `vendor` of a schema from `shape()`. */
export const VENDOR = "barback";

/** The keys of a schema from `shape()`, of any copy of the library. */
export function keysOfShape(schema: unknown): string[] | undefined {
  const isShape = peek(peek(schema, "~standard"), "vendor") === VENDOR;
  return isShape ? peek(schema, "keys") as string[] : undefined;
}

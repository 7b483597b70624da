import { isString } from "../../internal/guards.ts";

// Not a literal: the parser would load Unicode's tables at every start.
const IDENTIFIER = "^[\\p{ID_Start}_$][\\p{ID_Continue}$]*$";

export function isIdentifier(value: unknown): value is string {
  return isString(value) && new RegExp(IDENTIFIER, "u").test(value);
}

/** Whether an error may be defined with this name, and a client may take it from a body. */
export function isErrorName(value: unknown): value is string {
  return isString(value) && value.length <= 100 && isIdentifier(value);
}

import { isString } from "../../internal/guards.ts";

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export function isIdentifier(value: unknown): value is string {
  return isString(value) && IDENTIFIER.test(value);
}

/** Whether an error may be defined with this name, and a client may take it from a body. */
export function isErrorName(value: unknown): value is string {
  return isString(value) && value.length <= 100 && isIdentifier(value);
}

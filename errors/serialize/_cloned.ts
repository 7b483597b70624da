import { isPlainError } from "../../internal/classes.ts";
import type { ErrorClass } from "../../internal/types.ts";
import { knownClass } from "../catalogue/_class_by_name.ts";

/**
 * What is left of an error that `structuredClone` has made a plain one, if it
 * was of a class that is known here. Only the head of its stack says so.
 */
export function clonedError(
  error: Error,
  given: Map<string, ErrorClass> | undefined,
): Record<string, unknown> | undefined {
  if (!isPlainError(error) || Object.keys(error).length > 0) return undefined;
  const { message, stack, cause } = error;
  const name = /^[^\s:]+/.exec(stack ?? "")?.[0];
  if (!name || name === "Error") return undefined;
  if (!given?.has(name) && !knownClass(name)) return undefined;
  // Its fields are gone, and with them whether a client might read the message.
  return { name, message, stack, cause, expose: false };
}

import { peek } from "../../internal/attempt.ts";
import { isIgnored } from "./_message.ts";

/**
 * Whether a parameter has a value, other than `undefined` or `[]`, and is not
 * ignored. For subclasses that build their own message.
 *
 * @example
 * ```ts
 * import { includeParameterInMessage } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(includeParameterInMessage("id", { id: 0 }), true);
 * assertEquals(includeParameterInMessage("ids", { ids: [] }), false);
 * ```
 */
export function includeParameterInMessage(
  name: string,
  options?: object,
): boolean {
  const value = peek(options, name);
  return value !== undefined && !(Array.isArray(value) && value.length === 0) &&
    !isIgnored(name, options);
}

import { isIgnored } from "./_message.ts";

/**
 * Whether `ignoreForMessage`, in `options` or else in the settings, leaves a
 * parameter out. For subclasses that build their own message.
 *
 * @example
 * ```ts
 * import { ignoreParameter } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ignoreParameter("id", { ignoreForMessage: ["id"] }), true);
 * ```
 */
export function ignoreParameter(name: string, options?: object): boolean {
  return isIgnored(name, options);
}

/**
 * `deepRequire()` loads a folder of modules as an object, and `promisify()`
 * gives a callback API promises.
 *
 * ```ts
 * import { promisify } from "@barback/kit/utils";
 * import { assertEquals } from "@std/assert";
 *
 * const api = promisify({
 *   double(n: number, done: (error: Error | null, result: number) => void) {
 *     done(null, n * 2);
 *   },
 * });
 * assertEquals(await api.double(21), 42);
 * ```
 *
 * @module
 */

export type {
  DeepRequireOptions,
  ExtensionsOrOptions,
} from "./deep_require/_options.ts";
export * from "./deep_require/deep_require.ts";
export * from "./deep_require/deep_require_sync.ts";
export type * from "./deep_require/module_tree.ts";
export type * from "./promisify/promisified.ts";
export * from "./promisify/promisify.ts";

import { checkSchemaOptions } from "./model/_options.ts";
import type { SchemaQLOptions } from "./model/types.ts";

/**
 * Checks and returns the default export of `schema.config.ts`, at the root of a
 * tree. `schemaQL()`, `schemaConfig()`, the command line and the types all read
 * their options from that file. The values keep their literal types.
 *
 * @throws {ArgumentInvalidError} If an option is unknown or has the wrong type.
 *
 * @example
 * ```ts
 * import { defineConfig, schemaQL } from "@barback/kit/schemaql";
 * import { assertEquals } from "@std/assert";
 *
 * const sdl = schemaQL({
 *   "schema.config": defineConfig({ strict: true }),
 *   "User": { model: "{ name: String! }" },
 * });
 * assertEquals(sdl, "type User {\n  name: String!\n}\n");
 * ```
 */
export function defineConfig<const Options extends SchemaQLOptions>(
  // Against the plain type, an unknown key gets the compiler's own "Did you mean".
  options: [Exclude<keyof Options, keyof SchemaQLOptions>] extends [never]
    ? Options
    : SchemaQLOptions,
): Options {
  checkSchemaOptions("defineConfig", options);
  return options as Options;
}

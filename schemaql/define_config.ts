import { checkSchemaOptions } from "./model/_options.ts";
import type { SchemaQLOptions } from "./model/types.ts";

/**
 * The default export of `schema.config.ts`, at the root of a tree: the options,
 * once, for `schemaQL()`, `schemaConfig()`, the command line and the types. It
 * returns its argument, and keeps its values literal.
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
  // Held to the plain type, an unknown key gets the compiler's own "Did you mean".
  options: [Exclude<keyof Options, keyof SchemaQLOptions>] extends [never]
    ? Options
    : SchemaQLOptions,
): Options {
  checkSchemaOptions("defineConfig", options);
  return options as Options;
}

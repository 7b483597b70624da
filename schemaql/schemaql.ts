import { compileOrThrow } from "./_compile_or_throw.ts";
import type { SchemaQLOptions } from "./model/types.ts";

/**
 * Turns a tree of type definitions into SDL, with an `Input` twin of each object
 * type. It returns text, so that your own copy of graphql builds the schema.
 *
 * By default a `!` holds in the twin and not in the output type: see `nonNull`.
 *
 * @param tree Definitions and plain SDL, nested or flat, as `deepRequire()` gives.
 * @throws {SchemaQLError} With every fault that was found.
 *
 * @example
 * ```ts
 * import { schemaQL } from "@barback/kit/schemaql";
 * import { assertEquals } from "@std/assert";
 *
 * const sdl = schemaQL({ User: { model: "{ name: String! }" } });
 * assertEquals(
 *   sdl,
 *   "type User {\n  name: String\n}\n\ninput InputUser {\n  name: String!\n}\n",
 * );
 * ```
 */
export function schemaQL(tree: object, options: SchemaQLOptions = {}): string {
  return compileOrThrow("schemaQL", tree, options).sdl;
}

import { compileOrThrow } from "./_compile_or_throw.ts";
import type { SchemaQLOptions } from "./model/types.ts";

/**
 * Turns a tree of type definitions into SDL. It returns text, so that your own
 * copy of graphql builds the schema. Pass `strict: true` to get the schema as you
 * wrote it.
 *
 * @param tree Definitions and plain SDL, nested or flat, as `deepRequire()` gives.
 * @throws {SchemaQLError} With every error in the schema.
 * @throws {ArgumentInvalidError} If the tree is not an object, or an option is invalid.
 *
 * @example
 * ```ts
 * import { schemaQL } from "@barback/kit/schemaql";
 * import { assertEquals } from "@std/assert";
 *
 * const sdl = schemaQL({ User: { model: "{ name: String! }" } }, { strict: true });
 * assertEquals(sdl, "type User {\n  name: String!\n}\n");
 * ```
 */
export function schemaQL(tree: object, options: SchemaQLOptions = {}): string {
  return compileOrThrow("schemaQL", tree, options).sdl;
}

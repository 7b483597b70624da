import { checkOptions, refuse } from "../errors/lent.ts";
import { isObject } from "../internal/guards.ts";
import { mustBe, oneOf } from "../internal/rules.ts";
import { CHOICES } from "./_choices.ts";
import { compile } from "./_compile.ts";
import { SchemaQLError } from "./schemaql_error.ts";
import type { SchemaQLOptions } from "./types.ts";

/**
 * Turns a tree of type definitions into SDL, with an `Input` twin of each object
 * type. It returns text, so that your own copy of graphql builds the schema.
 *
 * By default a `!` holds in the twin and not in the output type: see `nonNull`.
 *
 * @param tree Definitions by name, nested or flat, as `deepRequire()` gives.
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
  if (tree instanceof Promise) {
    refuse("schemaQL", "tree", "is a promise", "Await it first.");
  }
  if (!isObject(tree) || Array.isArray(tree)) {
    refuse("schemaQL", "tree", mustBe("an object of type definitions", tree));
  }
  checkOptions("schemaQL", options, {
    nonNull: oneOf(...CHOICES.nonNull),
    naming: oneOf(...CHOICES.naming),
    descriptions: oneOf(...CHOICES.descriptions),
  });
  const { sdl, faults } = compile(tree, options);
  if (faults.length) throw new SchemaQLError({ faults });
  return sdl;
}

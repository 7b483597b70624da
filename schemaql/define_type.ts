import type { TwinOptions, TypeDefinition } from "./model/types.ts";

/**
 * The unknown keys of a definition and of its `input`.
 * @internal
 */
type UnknownKeys<Definition> =
  | Exclude<keyof Definition, keyof TypeDefinition>
  | (Definition extends { input: infer Input extends object }
    ? Exclude<keyof Input, keyof TwinOptions>
    : never);

/**
 * Defines one GraphQL type, and returns its argument. The strings keep their
 * literal types, which `Infer` and `Resolvers` need. A misspelled key is a compile
 * error.
 *
 * @example
 * ```ts
 * import { defineType, type Infer } from "@barback/kit/schemaql";
 * import { assertEquals } from "@std/assert";
 *
 * const Size = defineType({ kind: "enum", model: "{ SMALL LARGE }" });
 * const size: Infer<{ Size: typeof Size }>["Size"] = "SMALL";
 * assertEquals(Size.model.includes(size), true);
 * ```
 */
export function defineType<const Definition extends TypeDefinition>(
  // Against the plain type, an unknown key gets the compiler's own "Did you mean".
  definition: [UnknownKeys<Definition>] extends [never] ? Definition
    : TypeDefinition,
): Definition {
  return definition as Definition;
}

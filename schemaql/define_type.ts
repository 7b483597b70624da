import type { TwinOptions, TypeDefinition } from "./model/types.ts";

/** The keys of a definition, and of its `input`, that are not known. */
type UnknownKeys<Definition> =
  | Exclude<keyof Definition, keyof TypeDefinition>
  | (Definition extends { input: infer Input extends object }
    ? Exclude<keyof Input, keyof TwinOptions>
    : never);

/**
 * Returns its argument. Its strings stay literal, for `Infer` and `Resolvers`
 * to read, and a misspelt key is a compile error.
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
  // Held to the plain type, an unknown key gets the compiler's own "Did you mean".
  definition: [UnknownKeys<Definition>] extends [never] ? Definition
    : TypeDefinition,
): Definition {
  return definition as Definition;
}

// What `barback index` writes for a `.graphql` file, so that the compiler need not
// parse it. Indexes are committed, so this format may grow and must not change.
//
// The types here turn declarations into what _grammar.ts and _document.ts give for
// the same SDL. All later rules are shared.

import type { SchemaBlock } from "./_document.ts";
import type { Body } from "./_grammar.ts";

/**
 * The declarations of one file. Each list of names is a union, and an empty member
 * is left out. Only `types` is matched, so that the others are not read until needed.
 *
 * - `inputs`: the names of the input types.
 * - `outputs`: the names of all other types.
 * - `implementers`: for each interface, the object types that implement it.
 * - `schema`: the root type of each operation, and `extend: true` for an extension.
 * @internal
 */
export interface Declarations {
  /**
   * Each type by name, merged with its extensions in the same file. It has a `kind`, and:
   *
   * - `extend: true`, if the file only extends the type.
   * - `interfaces`, `members` and `directives`: lists of names.
   * - `fields`: each `Field` by name, with its JSDoc. A field's `args` are such a table too.
   * - `values`: `true` for each value of an enum, with its JSDoc.
   */
  types: unknown;
}

/** Declarations as the definition of a `Part`. The key cannot be mistaken for a folder's. */
export interface DeclaredFile<out File extends Declarations = Declarations> {
  "~sdl": File;
}

/** A member that a declaration may leave out. */
export type Declared<Declaration, Key, Default = never> = Key extends
  keyof Declaration ? Declaration[Key] : Default;

/** Declared fields or arguments, as a union of `Field`. */
export type DeclaredFields<Table> = Table[keyof Table];

/** What a declared type holds. */
export type DeclaredBody<Type> = Body<
  DeclaredFields<Declared<Type, "fields", unknown>>,
  Declared<Type, "members"> | keyof Declared<Type, "values", unknown>,
  Declared<Type, "directives">
>;

/** The table whose keys carry the JSDoc of a declared type's fields or values. */
export type DeclaredDocs<Type> = Declared<
  Type,
  "fields",
  Declared<Type, "values">
>;

type Operations<Block, Name = Exclude<keyof Block, "extend">> = Name extends
  keyof Block ? { name: Name; named: Block[Name]; wrapping: "" } : never;

/** A file's `schema` block, if it has one. */
export type DeclaredSchemaBlock<File> = File extends { schema: infer Block }
  ? SchemaBlock<Operations<Block>, Declared<Block, "extend", false>>
  : never;

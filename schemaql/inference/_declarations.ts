// What `barback index` writes for a `.graphql` file, so that the compiler need not
// parse it. Indexes are committed, so this format may grow and must not change.
//
// The types here turn declarations into what _grammar.ts and _document.ts give for
// the same SDL. All later rules are shared.

import type { SchemaBlock } from "./_document.ts";
import type { Body } from "./_grammar.ts";

/** A type, together with its extensions in the same file. Each list of names is a union. */
export interface TypeDeclaration {
  kind: string;
  /** Present if the file only extends the type. */
  extend?: true;
  interfaces?: string;
  directives?: string;
  /** A `Field` by name, with its JSDoc. */
  fields?: object;
  /** `true` for each value of an enum, with its JSDoc. */
  values?: object;
  /** The members of a union. */
  members?: string;
}

/** The declarations of one file. @internal */
export interface Declarations {
  /** A `TypeDeclaration` by name. */
  types: object;
  /** The object types that implement each interface. */
  implementers?: object;
  /** The root type of each operation, and `extend: true` if the block is an extension. */
  schema?: object;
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

interface InputDeclaration {
  kind: "input";
}

/** The names of a file's input types. */
export type DeclaredInputs<Types, Name extends keyof Types = keyof Types> =
  Name extends unknown ? Types[Name] extends InputDeclaration ? Name : never
    : never;

type Operations<Block, Name = Exclude<keyof Block, "extend">> = Name extends
  keyof Block ? { name: Name; named: Block[Name]; wrapping: "" } : never;

/** A file's `schema` block, if it has one. */
export type DeclaredSchemaBlock<File> = File extends { schema: infer Block }
  ? SchemaBlock<Operations<Block>, Declared<Block, "extend", false>>
  : never;

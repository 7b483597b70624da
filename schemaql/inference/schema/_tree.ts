// Finds the definitions in a tree, as read/_collect.ts does. It never reads a member
// called `X.resolvers`, so that such a file can use the tree's own types.

import type {
  Declarations,
  DeclaredFile,
  DeclaredSchemaBlock,
} from "../parse/_declarations.ts";
import type {
  Document,
  SchemaBlock,
  SdlType,
  Unread,
} from "../parse/_document.ts";

/**
 * One definition, with its name and path. Both are `never` if it is not a type.
 * All the declarations of a file are one part, so its types cost nothing until used.
 */
export interface Part<
  out Name = string,
  out Path = string,
  out Definition = unknown,
  out Beside = unknown,
> {
  name: Name;
  /** Its keys, joined by `_`. */
  path: Path;
  definition: Definition;
  /** Where its resolvers may be, as a union of `[node, key]`. */
  beside: Beside;
}

/**
 * A file of plain SDL. The resolvers beside it are for the type with its name, or
 * are a map by type.
 */
export interface SdlFile<Key = string> {
  namesake: Key;
}

/** Something in the tree that the compiler cannot read. */
export interface UnreadFile<Path = string, Near = string> {
  unread: Path;
  near: Near;
}

/** How a tree is read. */
interface Reading {
  naming: unknown;
  readsSdl: unknown;
}

type AnyDefinition = { model: string } | { kind: "scalar" };

/**
 * Whether a value has no children to walk: text, a function, a list, a document,
 * or an object with unknown keys.
 */
type IsOpaque<Value> = 0 extends 1 & Value ? true
  : Value extends string | CallableFunction | readonly unknown[] | {
    definitions: readonly unknown[];
  } ? true
  : Value extends object ? string extends keyof Value ? true : false
  : true;

type NameOf<Definition, Default> = Definition extends
  { name: infer Name extends string } ? string extends Name ? never : Name
  : Default;

/** SDL gets no generated input types. It may extend one, whose other fields are then not here. */
type AsPart<Found, Path> = Found extends
  SdlType<infer Name, infer Kind, infer Model, infer IsExtension> ? Part<
    Name,
    never,
    {
      kind: Kind;
      model: Model;
      input: false;
      sdl: true;
      isExtension: IsExtension;
      extend: Kind extends "input" ? IsExtension : false;
    },
    never
  >
  : Found extends SchemaBlock ? Part<never, never, Found, never>
  : Found extends Unread<infer Near>
    ? Part<never, never, UnreadFile<Path, Near>, never>
  : never;

type PartsOfDeclarations<File extends Declarations> =
  | Part<keyof File["types"], never, DeclaredFile<File>, never>
  | AsPart<DeclaredSchemaBlock<File>, never>;

/**
 * `barback index` puts the declarations of a `.graphql` file under `~sdl`. An older
 * index has the text of each definition there.
 */
export type PartsOfSdl<Value, Path = "The SDL"> = Value extends unknown
  ? "~sdl" extends keyof Value
    ? NonNullable<Value["~sdl"]> extends infer Given
      ? Given extends Declarations ? PartsOfDeclarations<Given>
      : AsPart<Document<Given>, Path>
    : never
  : AsPart<Document<Value>, Path>
  : never;

type PartsOfOpaque<Value, Key, Path, Beside> =
  | Part<never, never, SdlFile<Key>, Beside>
  | (0 extends 1 & Value ? Part<never, never, UnreadFile<Path, never>, never>
    : Value extends string ? PartsOfSdl<Value, Path>
    : Part<never, never, UnreadFile<Path, never>, never>);

type PartsAt<
  Value,
  Key extends string,
  Path extends string,
  How extends Reading,
  Beside,
> = IsOpaque<Value> extends true
  ? How["readsSdl"] extends true ? PartsOfOpaque<Value, Key, Path, Beside>
  : never
  : Value extends AnyDefinition ?
      | Part<
        NameOf<Value, How["naming"] extends "path" ? Path : Key>,
        Path,
        Value,
        Beside | [Value, "resolvers" | "index.resolvers" | "mod.resolvers"]
      >
      | PartsIn<Value, Key, Path, How, Beside, ChildrenOfDefinition<Value>>
  : PartsIn<Value, Key, Path, How, Beside>;

/**
 * The keys of a definition's children. A key such as `name` is a child only if it
 * holds a type.
 */
type ChildrenOfDefinition<Node, Key = keyof Node> = Key extends
  | "description"
  | "name"
  | "kind"
  | "implements"
  | "input"
  | "extend"
  | "resolvers"
  ? Node[Key & keyof Node] extends infer Value
    ? Key extends "resolvers" ? Value extends { model: string } ? Key : never
    : Value extends
      string | boolean | readonly unknown[] | undefined | { omit: unknown } | {
        patch: unknown;
      } ? never
    : Key
  : never
  : Key;

/**
 * An index file that is not a plain object is stored under `index`, and takes its
 * folder's name.
 */
type PartsIn<
  Node,
  Own extends string,
  Path extends string,
  How extends Reading,
  Beside,
  Key = keyof Node,
> = Key extends `${string}.resolvers` | "model" ? never
  : Key extends keyof Node & string
    ? Path extends ""
      ? [Key, "model" extends keyof Node[Key] ? true : false] extends
        ["schema.config", false] ? never
      : PartsAt<Node[Key], Key, Key, How, [Node, `${Key}.resolvers`]>
    : Key extends "index" ? PartsAt<
        Node[Key],
        Own,
        Path,
        How,
        Beside | [Node, "index.resolvers" | "mod.resolvers"]
      >
    : PartsAt<Node[Key], Key, `${Path}_${Key}`, How, [Node, `${Key}.resolvers`]>
  : never;

/**
 * Whether this is SDL, or a list of SDL, in place of a tree.
 * @internal
 */
export type IsSdl<Tree> = 0 extends 1 & Tree ? false
  : [Tree] extends [string | readonly string[]] ? true
  : false;

/** A union of the definitions in a tree. */
export type PartsOf<Tree, How extends Reading> = IsSdl<Tree> extends true
  ? PartsOfSdl<Tree extends readonly (infer Text)[] ? Text : Tree>
  : PartsIn<Tree, "", "", How, never>;

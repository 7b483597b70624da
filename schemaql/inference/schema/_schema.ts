// What the compiler knows of a whole schema. `Schema` is an interface because the
// compiler computes each member of an interface lazily, and only once.

import type { Declared, DeclaredFile } from "../parse/_declarations.ts";
import type { SchemaBlock } from "../parse/_document.ts";
import type { ErrorSources } from "./_error_sources.ts";
import type { Field } from "../parse/_grammar.ts";
import type { DeclaredDefinition, NamedType } from "./_named_type.ts";
import type { IsSdl, Part, PartsOf } from "./_tree.ts";
import type { Listed } from "../_unions.ts";
import type { ConfigOf, ContextOf, Option, Setting } from "./options.ts";

type DefinitionsOf<Parts> = Parts extends
  Part<unknown, unknown, infer Definition> ? Definition : never;

type DefinitionsByName<All> = {
  [Each in All as Each extends Part ? Each["name"] : never]: DefinitionsOf<
    Each
  >;
};

/** Of a file's declarations, only that of the name is kept. */
type Narrowed<Definition, Name> = Definition extends DeclaredFile
  ? DeclaredDefinition<At<Definition["~sdl"]["types"], Name>>
  : Definition;

type ByPath<All> = {
  [Each in All as Each extends Part ? Each["path"] : never]: Each extends Part
    ? Each["name"]
    : never;
};

// With `All[Key]`, TypeScript before 5.9 walks a tree that it does not know yet,
// without end.
type Each<All, Key extends keyof Part> = All extends
  Record<Key, infer Value extends string> ? Value : never;

type InputsIn<Parts> = Parts extends Part<infer Name, unknown, infer Definition>
  ? Definition extends { kind: "input" } ? Name
  : Definition extends DeclaredFile ? Declared<Definition["~sdl"], "inputs">
  : never
  : never;

type OutputsIn<Parts> = Parts extends
  Part<infer Name, unknown, infer Definition>
  ? Definition extends { kind: "input" } ? never
  : Definition extends DeclaredFile ? Declared<Definition["~sdl"], "outputs">
  : Name
  : never;

type Operations<Blocks> = Blocks extends SchemaBlock<infer All> ? All : never;

/** The name of an operation's root type. A `schema` block replaces the usual ones. */
type RootOf<Blocks, Operation extends string> =
  Extract<Operations<Blocks>, { name: Operation }> extends infer Found
    ? [Found] extends [never]
      ? [Extract<Blocks, { isExtension: false }>] extends [never]
        ? Capitalize<Operation>
      : never
    : Found extends Field ? Found["named"]
    : never
    : never;

/** Options of the type `SchemaQLOptions` list no gap, although they have the key. */
type KnownGapsOf<Options, Given = Option<Options, "knownGaps", never>> =
  Options extends { knownGaps: unknown } ? Given
    : string extends Listed<Given> ? never
    : Given;

type IsStrict<Tree, Options> = IsSdl<Tree> extends true ? true
  : Setting<Tree, Options, "strict", false>;

/**
 * All that is known of a tree.
 * @internal
 */
export interface Schema<Tree, Options> {
  strict: IsStrict<Tree, Options>;
  parts: PartsOf<
    Tree,
    {
      naming: Setting<Tree, Options, "naming", "file">;
      readsSdl: IsStrict<Tree, Options>;
    }
  >;
  /** Everything but the types: `schema` blocks, files of SDL, and what could not be read. */
  others: DefinitionsOf<Extract<this["parts"], Part<never>>>;
  query: RootOf<Extract<this["others"], SchemaBlock>, "query">;
  mutation: RootOf<Extract<this["others"], SchemaBlock>, "mutation">;
  subscription: RootOf<Extract<this["others"], SchemaBlock>, "subscription">;
  roots: this["query"] | this["mutation"] | this["subscription"];
  names: Each<this["parts"], "name">;
  paths: Each<this["parts"], "path">;
  /** The declarations of each `.graphql` file. */
  files: Extract<DefinitionsOf<this["parts"]>, DeclaredFile>;
  /** The names that have a definition which the compiler parses. */
  parsedNames: Each<
    Exclude<this["parts"], Part<unknown, unknown, DeclaredFile>>,
    "name"
  >;
  /** The input types. They are found without reading any type. */
  inputs: InputsIn<this["parts"]>;
  /** The other types, which may have resolvers. */
  outputs: OutputsIn<this["parts"]>;
  byName: DefinitionsByName<this["parts"]>;
  byPath: ByPath<this["parts"]>;
  nonNull: Setting<
    Tree,
    Options,
    "nonNull",
    this["strict"] extends true ? "both" : "input"
  >;
  requireTypename: Setting<Tree, Options, "requireTypename", false>;
  knownGaps: Listed<
    KnownGapsOf<ConfigOf<Tree>> | KnownGapsOf<Options>
  >;
  scalars: Option<Options, "scalars", unknown>;
  errors:
    & Option<ConfigOf<Tree>, "errors", unknown>
    & Option<Options, "errors", unknown>;
  sources: unknown extends this["errors"] ? Option<Options, "sources", unknown>
    : Option<Options, "sources", unknown> & ErrorSources<this["errors"]>;
  /** `keyof` would list them anew for each use. */
  sourceNames: keyof this["sources"];
  context: ContextOf<Options>;
}

/**
 * What every `Schema` has.
 * @internal
 */
export type AnySchema = Record<keyof Schema<unknown, unknown>, unknown>;

/** A member of a table, or `never`. `keyof` would list the whole table for each lookup. */
export type At<Table, Key> = (Table & Record<string, never>)[Key & string];

/** The type of a name that a model has. */
export type TypeNamed<S extends AnySchema, Name> = Name extends S["names"]
  ? NamedType<Narrowed<At<S["byName"], Name>, Name>>
  : never;

export type IsAbstract<S extends AnySchema, Name> = Name extends S["names"]
  ? TypeNamed<S, Name>["kind"] extends "union" | "interface" ? true : false
  : false;

/** Those of the names whose types are of these kinds. */
export type NamesOfKind<S extends AnySchema, Kind, Name = S["names"]> =
  Name extends unknown ? TypeNamed<S, Name>["kind"] extends Kind ? Name : never
    : never;

/** The name that a name or a path stands for. */
export type Resolve<S extends AnySchema, Name> = Name extends S["names"] ? Name
  : Name extends S["paths"] ? At<S["byPath"], Name>
  : Name;

/** The usual names of the roots, which keep every `!` and get no generated input type. */
export type Root = "Query" | "Mutation" | "Subscription";

/** Each object type with each interface that it implements. */
type Implementations<S extends AnySchema, Name> = Name extends unknown
  ? TypeNamed<S, Name>["kind"] extends "type"
    ? Paired<Resolve<S, TypeNamed<S, Name>["interfaces"]>, Name>
  : never
  : never;

type Paired<Interface, Name> = Interface extends unknown ? [Interface, Name]
  : never;

type Implementers<Pairs, Interface> = Pairs extends [Interface, infer Name]
  ? Name
  : never;

type DeclaredImplementers<File, Interface> = File extends
  { "~sdl": { implementers: infer Table } } ? Declared<Table, Interface>
  : never;

/** The names of the object types that a union or an interface may be. */
export type PossibleTypes<S extends AnySchema, Name> =
  TypeNamed<S, Name>["kind"] extends "union"
    ? Resolve<S, TypeNamed<S, Name>["names"]>
    :
      | Implementers<Implementations<S, S["parsedNames"]>, Name>
      | DeclaredImplementers<S["files"], Name>;

/** The possible types of several unions and interfaces together. */
export type PossibleTypesOfAll<S extends AnySchema, Names> = Names extends
  unknown ? PossibleTypes<S, Names>
  : never;

/** The possible types that a resolver returns. A union's listed errors are thrown instead. */
export type ReturnedTypes<S extends AnySchema, Name> =
  TypeNamed<S, Name>["kind"] extends "union"
    ? Exclude<PossibleTypes<S, Name>, keyof S["errors"]>
    : PossibleTypes<S, Name>;

// What `Complete` refuses, whatever the resolvers are. Each is a sentence.

import type { SchemaQLOptions } from "../model/types.ts";
import type { ArgumentsOf, HasUnreadArguments } from "./_arguments.ts";
import type { NamedBy, NamesOfKind } from "./_needs.ts";
import type {
  AnySchema,
  AnyType,
  Listed,
  PossibleTypesOfAll,
  Resolve,
  TypeNamed,
} from "./_schema.ts";
import type { Part, PartsOfSdl, UnreadFile } from "./_tree.ts";
import type { HasPatch, HasTwin } from "./_twins.ts";
import type { BuiltInScalars } from "./_value_types.ts";
import type { ConfigOf, InferOptions, Option } from "./options.ts";

type Text<Name> = Name & string;

type Unread<Other> = Other extends UnreadFile<infer Path, infer Near>
  ? [Near] extends [never]
    ? `${Text<Path>} cannot be read: it is not literal, or lacks as const`
  : `${Text<Path>} cannot be read near '${Text<Near>}'`
  : never;

/** The names that the `with` option defines. Where that is not literal, `scalars` says which. */
type OutsideNames<S extends AnySchema, With> = [With] extends [never] ? never
  : PartsOfSdl<Listed<With>> extends infer Parts
    ? Extract<Parts, Part>["name"] | keyof S["scalars"]
  : never;

type IsTwin<S extends AnySchema, Name> = Name extends `Input${infer Of}`
  ? HasTwin<S, Resolve<S, Of>>
  : Name extends `Patch${infer Of}`
    ? Resolve<S, Of> extends S["names"] ? HasPatch<S, Resolve<S, Of>> : false
  : false;

type Undefined<S extends AnySchema, Name, Known> = Name extends Known ? never
  : IsTwin<S, Name> extends true ? never
  : Name;

type Referred<T extends AnyType> =
  | NamedBy<T["fields"] | ArgumentsOf<T["fields"]>>
  | (T["kind"] extends "enum" ? never : T["names"])
  | (T["kind"] extends "type" | "interface" ? T["interfaces"] : never);

type OfType<S extends AnySchema, Name, Known> = Name extends string ? [
    TypeNamed<S, Name>["isRead"],
    HasUnreadArguments<TypeNamed<S, Name>["fields"]>,
  ] extends [false, boolean] | [boolean, true]
    ? `${Name} cannot be read: its model has a mistake, or lacks as const`
  : `Nothing defines ${Text<
    Undefined<S, Referred<TypeNamed<S, Name>>, Known>
  >}, which ${Name} refers to`
  : never;

type OfKeys<
  S extends AnySchema,
  Options,
  Key extends "sources" | "scalars",
  Known,
> = `${Key} has ${Text<
  Undefined<S, keyof Option<Options, Key, unknown>, Known>
>}, which is no type`;

type Contradicted<
  Config,
  Options,
  Key = keyof Options & ("strict" | "nonNull" | "twins" | "naming"),
> = Key extends keyof Config & keyof Options
  ? [Options[Key]] extends [Config[Key] | undefined] ? never
  : `The option ${Text<Key>} contradicts schema.config`
  : never;

type OfOptions<Config, Options> =
  | `${Text<
    | Exclude<keyof Options, keyof InferOptions>
    | Exclude<keyof Config, keyof SchemaQLOptions>
  >} is no option`
  | (boolean extends Option<Config, "strict", never>
    ? "schema.config cannot be read: it lacks defineConfig"
    : never)
  | Contradicted<Config, Options>;

type OfErrors<S extends AnySchema> = [keyof S["errors"]] extends [never] ? never
  : `errors has ${Text<
    Exclude<keyof S["errors"], PossibleTypesOfAll<S, NamesOfKind<S, "union">>>
  >}, which no union holds`;

type KnownNames<S extends AnySchema, Tree, Options> =
  | S["names"]
  | S["paths"]
  | keyof BuiltInScalars
  | OutsideNames<
    S,
    Option<ConfigOf<Tree>, "with", never> | Option<Options, "with", never>
  >;

export type Mistakes<
  S extends AnySchema,
  Tree,
  Options,
  Known = KnownNames<S, Tree, Options>,
> =
  | OfOptions<ConfigOf<Tree>, Options>
  | OfErrors<S>
  | Unread<S["others"]>
  | OfKeys<S, Options, "sources", Known>
  | OfKeys<S, Options, "scalars", Known>
  | OfType<S, S["names"], Known>;

// What `Complete` refuses beside gaps in the resolvers. Each mistake is a message.

import type { SchemaQLOptions } from "../../model/types.ts";
import type { KeysOf, Provided } from "./_written_resolvers.ts";
import type {
  AnySchema,
  NamesOfKind,
  PossibleTypesOfAll,
  ReturnedTypes,
  TypeNamed,
} from "../schema/_schema.ts";
import type {
  AbstractTypesWithSources,
  Misfit,
  RequiredKeys,
} from "../resolvers/_sources.ts";
import type { Part, PartsOf, PartsOfSdl, UnreadFile } from "../schema/_tree.ts";
import type { Listed } from "../_unions.ts";
import type { UsedAsResult } from "../schema/_usage.ts";
import type { InvalidTypes, Text, Undefined } from "./_invalid_sdl.ts";
import type { BuiltInScalars, NamesOf } from "../schema/_value_types.ts";
import type { ConfigOf, InferOptions, Option } from "../schema/options.ts";

/** A type that no value has, whose compile error is these messages. */
export type Refusing<Messages> = [Messages] extends [never] ? unknown
  : { [Message in Messages & string]: never };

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
  Key =
    & keyof Options
    & ("strict" | "nonNull" | "twins" | "naming" | "requireTypename"),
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

type OfMisfit<Abstract, Name, Given, Wanted> = [Given] extends [never] ? never
  : Exclude<RequiredKeys<Wanted>, keyof Given> extends infer Lacking
    ? `The source of ${Text<Abstract>} ${[Lacking] extends [never]
      ? "does not fit"
      : `lacks ${Text<Lacking>} for`} ${Text<
      Name
    >}: make it a union of its types' sources`
  : never;

type OfMembers<S extends AnySchema, Abstract, Name> = Name extends
  keyof S["sources"]
  ? OfMisfit<Abstract, Name, Misfit<S, Abstract, Name>, S["sources"][Name]>
  : never;

/** A value of an abstract type becomes the source of an object type, so it must fit that type's entry in `sources`. */
type OfAbstractSources<S extends AnySchema, Abstract> = Abstract extends unknown
  ? OfMembers<S, Abstract, ReturnedTypes<S, Abstract>>
  : never;

type KnownNames<S extends AnySchema, Tree, Options> =
  | S["names"]
  | S["paths"]
  | keyof BuiltInScalars
  | OutsideNames<
    S,
    Option<ConfigOf<Tree>, "with", never> | Option<Options, "with", never>
  >;

/**
 * A message for each mistake in the options.
 * @internal
 */
export type OptionMistakes<S extends AnySchema, Tree, Options, Known> =
  | OfOptions<ConfigOf<Tree>, Options>
  | OfErrors<S>
  | OfKeys<S, Options, "sources", Known>
  | OfKeys<S, Options, "scalars", Known>
  | OfAbstractSources<S, UsedAsResult<S, AbstractTypesWithSources<S>>>;

/**
 * A message for each mistake in the schema or in the options.
 * @internal
 */
export type Mistakes<
  S extends AnySchema,
  Tree,
  Options,
  Known = KnownNames<S, Tree, Options>,
> =
  | OptionMistakes<S, Tree, Options, Known>
  | Unread<S["others"]>
  | InvalidTypes<S, Known>;

/**
 * The message for a folder that holds SDL, which the types read only under `strict`.
 * @internal
 */
export type NeedsStrict<S extends AnySchema, Tree> = S["strict"] extends true
  ? never
  : [
    Extract<
      PartsOf<Tree, { naming: "file"; readsSdl: true }>,
      Part<string, never>
    >,
  ] extends [never] ? never
  : "The folder's SDL is read only with strict: set strict: true in schema.config or in the options";

type AboutUnknownName =
  | `${string} is not in the schema: ${string}`
  | `${string}, which is no type`
  | `Nothing defines ${string}`;

/**
 * Some messages. If a name may be unknown only because SDL was not read, they say that instead.
 * @internal
 */
export type OrNeedsStrict<S extends AnySchema, Tree, Messages> =
  [Extract<Messages, AboutUnknownName>] extends [never] ? Messages
    : [NeedsStrict<S, Tree>] extends [never] ? Messages
    : Exclude<Messages, AboutUnknownName> | NeedsStrict<S, Tree>;

/** A message for each resolver that the schema has no place for. Only an object literal is checked for excess keys. */
export type UnknownResolvers<
  S extends AnySchema,
  P extends Provided,
  Name = keyof P["byType"],
> = Name extends S["names"]
  ? TypeNamed<S, Name> extends { kind: "type" | "interface"; isRead: true }
    ? `${Text<Name>}.${Text<
      Exclude<
        KeysOf<P, Name>,
        NamesOf<TypeNamed<S, Name>["fields"]> | `__${string}`
      >
    >} is not in the schema: remove its resolver`
  : never
  : `${Text<Name>} is not in the schema: remove its resolvers`;

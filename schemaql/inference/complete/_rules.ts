// The definition of "complete": one type for each rule. _find_gaps.ts holds resolvers
// that the compiler can see to these rules, and _new_map.ts turns them into a type
// for a map. resolvers/_check_complete.ts has the first three at run time.

import type { GraphQLResolveInfo, GraphQLScalarType } from "graphql";
import type { AsJson, JsonValue } from "../../../internal/types.ts";
import type { Declared } from "../parse/_declarations.ts";
import type { Field, IsLiteral, WithoutArguments } from "../parse/_grammar.ts";
import type { FieldResult } from "../resolvers/_results.ts";
import type {
  AnySchema,
  At,
  NamesOfKind,
  TypeNamed,
} from "../schema/_schema.ts";
import type { ArgsOf, InheritedSources } from "../resolvers/_sources.ts";
import type { UsedAsInput, UsedAsResult } from "../schema/_usage.ts";
import type { ObjectKey } from "../resolvers/_object_members.ts";
import type { ScalarValue } from "../schema/_value_types.ts";

type Awaitable<Value> = Value | PromiseLike<Value>;

/** The resolvers of `Type` must have one of the `Keys`. The message starts with the place, as `knownGaps` lists it. */
export interface Need<Type = string, Keys = string, Message = string> {
  type: Type;
  keys: Keys;
  message: Message;
}

export type MessagesOf<Needs> = Needs["message" & keyof Needs];

type Each<Name, Keys, Why extends string> = Keys extends string
  ? Need<Name, Keys, `${Name & string}.${Keys} needs ${Why}`>
  : never;

type EachField<Name, Fields, Why extends string> = Each<
  Name,
  Fields["name" & keyof Fields],
  Why
>;

type RootFieldNeeds<Name, Fields> = EachField<Name, Fields, "a resolver">;

type SubscriptionNeeds<Name, Fields> = EachField<Name, Fields, "subscribe">;

/** In place of `__resolveType`, each possible type may have `__isTypeOf`. */
export type AbstractTypeNeeds<
  S extends AnySchema,
  Name = S["requireTypename"] extends true ? never
    : UsedAsResult<S, NamesOfKind<S, "union" | "interface">>,
> = Name extends string
  ? Need<Name, "__resolveType", `${Name} needs __resolveType`>
  : never;

/** What graphql's default resolver can take from a source: a value, or a method that returns it. */
type Fitting<S extends AnySchema, Name, F extends Field> =
  | Awaitable<FieldResult<S, Name, F>>
  | ((
    args: ArgsOf<S, F>,
    context: S["context"],
    info: GraphQLResolveInfo,
  ) => Awaitable<FieldResult<S, Name, F>>);

/** The default resolver reads nothing from a primitive, not even the `length` of a string. */
type Readable<Source> = [Extract<Source, string | number | boolean>] extends
  [never] ? keyof Source
  : 0 extends 1 & Source ? string
  : never;

type Unfilled<S extends AnySchema, Name, Source, F, Whose extends string> =
  F extends Field ? "external" extends Declared<F, "directives"> ? never
    : F["name"] extends Readable<Source> & keyof Source
      // Most fields hold a plain value, which is much faster to check.
      ? [Source[F["name"]]] extends [FieldResult<S, Name, F>] ? never
      : [Source[F["name"]]] extends [Fitting<S, Name, F>] ? never
      : EachField<
        Name,
        F,
        `a resolver: ${Whose} has it with a type that does not fit`
      >
    : EachField<Name, F, `a resolver: ${Whose} lacks it`>
    : never;

/** Like a default source, an inherited one may leave out a nullable field. */
type InheritedSourceNeeds<S extends AnySchema, Name, Source, Fields> =
  [Source] extends [never] ? never : Unfilled<
    S,
    Name,
    Source,
    Extract<
      Extract<Fields, WithoutArguments>,
      { wrapping: `${string}!` } | { name: keyof Source }
    >,
    "the source of its interface or union"
  >;

/** A default source has every field that takes no arguments. */
type SourceNeeds<S extends AnySchema, Name, Fields> = Name extends
  keyof S["sources"]
  ? Unfilled<S, Name, S["sources"][Name], Fields, "its source">
  :
    | EachField<Name, Exclude<Fields, WithoutArguments>, "a resolver">
    | InheritedSourceNeeds<S, Name, InheritedSources<S, Name>, Fields>;

/** What these fields of an object type need. */
export type FieldNeeds<S extends AnySchema, Name, Fields> = Name extends
  S["subscription"] ? SubscriptionNeeds<Name, Fields>
  : Name extends S["roots"] ? RootFieldNeeds<Name, Fields>
  : SourceNeeds<S, Name, Fields>;

interface NamedAsObjectKey {
  name: ObjectKey;
}

/**
 * If a map has an entry for a type, graphql-tools takes the `constructor` or the
 * `toString` that the entry inherits for a resolver. `schemaConfig()` prevents that.
 */
export type ObjectKeyNeeds<S extends AnySchema, Name> = Name extends unknown
  ? EachField<
    Name,
    Extract<TypeNamed<S, Name>["fields"], NamedAsObjectKey>,
    "a resolver: the server would call the one that every object has"
  >
  : never;

export type EnumsWithSources<S extends AnySchema> = NamesOfKind<
  S,
  "enum",
  keyof S["sources"] & S["names"]
>;

/** A name needs a resolver unless it is itself a value of the enum's type in `sources`. */
export type EnumNeeds<S extends AnySchema, Name = EnumsWithSources<S>> =
  Name extends unknown ? Each<
      Name,
      Exclude<TypeNamed<S, Name>["names"], At<S["sources"], Name>>,
      "a value of its type in sources"
    >
    : never;

type Unmapped<Name extends string, Value, Mapped> = Value extends
  string | number | boolean
  ? IsLiteral<`${Value}`> extends false
    ? `${Name} needs a union of its values in sources, not every string or number`
  : Value extends Mapped ? never
  : `${Name} has ${Value} in sources, and no resolver maps to it`
  : never;

/** A resolver may return any value of an enum's type in `sources`, so each must be among the `Mapped`. */
export type UnmappedEnumValues<S extends AnySchema, Name, Mapped> = Unmapped<
  Name & string,
  At<S["sources"], Name>,
  Mapped
>;

/** `Value`, with `never` wherever `JSON.stringify` would throw or lose data. */
type AsSerialized<Value> = Value extends
  JsonValue | undefined | { toJSON(...args: never): unknown } ? Value
  : [AsJson<Value>] extends [never] ? never
  : Value extends readonly (infer Item)[] ? readonly AsSerialized<Item>[]
  : Value extends object ? { [Key in keyof Value]: AsSerialized<Value[Key]> }
  : Value;

export type IsJson<Value> = [Value] extends [AsJson<Value>] ? true : false;

type IsSerializable<Value> = [Value] extends [AsSerialized<Value>] ? true
  : false;

/** Those of these functions that the installed graphql calls. */
type Known<Functions> = Extract<keyof GraphQLScalarType, Functions>;

type GivenScalars<S extends AnySchema> = keyof S["scalars"] & S["names"];

type ParseNeeds<S extends AnySchema, Name> = Name extends string
  ? IsJson<ScalarValue<S, Name, "input">> extends true ? never
  : [UsedAsInput<S, Name>] extends [never] ? never
  : Need<
    Name,
    Known<"parseValue" | "coerceInputValue">,
    `${Name} needs parseValue: its type as an input is not JSON`
  >
  : never;

type SerializeNeeds<S extends AnySchema, Name> = Name extends string
  ? IsSerializable<ScalarValue<S, Name, "output">> extends true ? never
  : [UsedAsResult<S, Name>] extends [never] ? never
  : Need<
    Name,
    Known<"serialize" | "coerceOutputValue">,
    `${Name} needs serialize: its type as an output is not JSON, and has no toJSON`
  >
  : never;

export type ScalarNeeds<S extends AnySchema> =
  | ParseNeeds<S, GivenScalars<S>>
  | SerializeNeeds<S, GivenScalars<S>>;

/** The scalars whose `parseValue`, if they have one, must return a `Parsed`. */
export type ParsedScalars<S extends AnySchema> = UsedAsInput<
  S,
  NamesOfKind<S, "scalar", GivenScalars<S>>
>;

/** graphql takes `undefined` to mean that the input is invalid. */
export type Parsed<S extends AnySchema, Name> =
  | ScalarValue<S, Name, "input">
  | undefined;

export type WrongParser<Name> = `${
  & Name
  & string} parses to a type that does not fit: correct its input type in scalars`;

// The TypeScript type of each GraphQL type.

import type {
  Field,
  NoneRequired,
  WithoutArguments,
} from "../parse/_grammar.ts";
import type { AnyType } from "./_named_type.ts";
import type {
  AnySchema,
  At,
  IsAbstract,
  PossibleTypes,
  Resolve,
  ReturnedTypes,
  Root,
  TypeNamed,
} from "./_schema.ts";
import type { HasPatch, HasTwin, TwinFields } from "./_twins.ts";

/**
 * Who sees a value. A `client` gets plain data. A `resolver` gets its source and
 * arguments, where `sources` count. A `result` is a source that a resolver returns,
 * and its lists may be readonly.
 */
type View = "client" | "resolver" | "result";

/** What holds a field. It decides where a `!` counts, and whether the field is optional. */
export type Holder =
  | "as written"
  | "output"
  | "input"
  | "twin"
  | "patch"
  | "arguments";

/** What holds the fields of an object type or an interface. */
export type HolderOf<S extends AnySchema, Name> = Name extends Root
  ? "as written"
  : TypeNamed<S, Name>["isSdl"] extends true ? "as written"
  : "output";

/**
 * What the `scalars` option gives for a name, on its way in or out.
 * @internal
 */
export type ScalarValue<
  S extends AnySchema,
  Name,
  Way extends "input" | "output",
> = S["scalars"][Name & keyof S["scalars"]] extends infer Given
  ? [S["strict"], keyof Given, "input" | "output"] extends
    [true, "input" | "output", keyof Given] ? At<Given, Way> : Given
  : never;

/** @internal */
export interface BuiltInScalars {
  ID: string;
  String: string;
  Int: number;
  Float: number;
  Boolean: boolean;
}

type Relaxed<Wrapping> = Wrapping extends `${infer Inner}!` ? Inner : Wrapping;

/** A field's wrapping as it is printed. It mirrors `keepsNonNull` and `deriveTwins`. */
export type WrappingOf<S extends AnySchema, F extends Field, H extends Holder> =
  H extends "output"
    ? S["nonNull"] extends "both" ? F["wrapping"] : NoneRequired<F["wrapping"]>
    : H extends "twin" | "patch"
      ? S["nonNull"] extends "none" ? NoneRequired<F["wrapping"]>
      : H extends "patch" ? Relaxed<F["wrapping"]>
      : "deprecated" extends F["directives"] ? Relaxed<F["wrapping"]>
      : F["wrapping"]
    : F["wrapping"];

type ArrayOf<Item, V extends View> = V extends "result" ? readonly Item[]
  : Item[];

/** `Value` in its lists, from the inside out. Each level without `!` takes `null`. */
type Wrapped<Value, Wrapping, V extends View> = Wrapping extends "!" ? Value
  : Wrapping extends `!]${infer Outer}` ? Wrapped<ArrayOf<Value, V>, Outer, V>
  : Wrapping extends `]${infer Outer}`
    ? Wrapped<ArrayOf<Value | null, V>, Outer, V>
  : Value | null;

interface NonNull {
  wrapping: `${string}!`;
  hasDefault?: false;
}

interface WithDefault {
  hasDefault: true;
}

/**
 * Matches the fields that a value always has. A client may leave out a field with
 * a default, and a source may leave out a field with arguments.
 */
type Present<H extends Holder, V extends View> = V extends "client" ? NonNull
  : H extends "arguments" | "input" ? NonNull | WithDefault
  : NonNull & WithoutArguments;

type KeepingNonNull<S extends AnySchema, F, H extends Holder> = F extends Field
  ? WrappingOf<S, F, H> extends `${string}!` ? F : never
  : never;

/** Matching a shape is much cheaper than computing each field's wrapping. */
type RequiredFields<
  S extends AnySchema,
  Fields,
  H extends Holder,
  V extends View,
> = Extract<
  H extends "twin" | "patch" ? KeepingNonNull<S, Fields, H>
    : H extends "output" ? S["nonNull"] extends "both" ? Fields : never
    : Fields,
  Present<H, V>
>;

export type FieldsByName<Fields> = {
  [F in Fields as F extends Field ? F["name"] : never]: F;
};

/**
 * An object with these keys. A mapped type keeps JSDoc only if it maps over
 * `keyof` an object, so each type that a user hovers maps over this one.
 */
export type Keys<Docs, Required, Optional> =
  & { [Name in keyof Docs]?: unknown }
  & { [Name in Required & string]: unknown }
  & { [Name in Optional & string]?: unknown };

export type NamesOf<Fields> = Fields["name" & keyof Fields];

type FieldValue<S extends AnySchema, F, H extends Holder, V extends View> =
  F extends Field ? Wrapped<
      H extends "as written" | "output" ? NamedValue<S, F["named"], V>
        : InputValue<S, F["named"], V>,
      WrappingOf<S, F, H>,
      V
    >
    : never;

/** An object of some fields. It has no alias of its own, so an editor shows the fields. */
export type ObjectOf<
  S extends AnySchema,
  Fields,
  H extends Holder,
  V extends View,
  Docs = unknown,
> = RequiredFields<S, Fields, H, V> extends infer Required
  ? Keys<Docs, NamesOf<Required>, NamesOf<Fields>> extends infer Shape ? {
      [Name in keyof Shape]: FieldValue<
        S,
        At<FieldsByName<Fields>, Name>,
        H,
        V
      >;
    }
  : never
  : never;

/** An input with `@oneOf`: exactly one of its fields, and not `null`. */
type OneOf<All, Name = keyof All> = Name extends keyof All ?
    & { [Key in keyof Pick<All, Name>]-?: NonNullable<All[Key]> }
    & { [Key in Exclude<keyof All, Name>]?: never }
  : never;

/** Each member of a union or an interface with its `__typename`. */
type WithTypename<S extends AnySchema, Names, V extends View> = Names extends
  unknown ? NamedValue<S, Names, V> & { __typename: Names }
  : never;

type PossibleValues<S extends AnySchema, Names, V extends View> =
  [Names] extends [never] ? unknown
    : V extends "client" ? NamedValue<S, Names, V>
    : S["requireTypename"] extends true ? WithTypename<S, Names, V>
    : NamedValue<S, Names, V>;

type AbstractValue<S extends AnySchema, Name, V extends View> = PossibleValues<
  S,
  V extends "client" ? PossibleTypes<S, Name> : ReturnedTypes<S, Name>,
  V
>;

/** A root's resolvers need nothing from their source, so any object may stand for a root. */
type RootValue<Fields, V extends View> = V extends "client" ? Fields
  : V extends "resolver" ? Partial<Fields>
  : object;

type ModelValue<S extends AnySchema, Name, T extends AnyType, V extends View> =
  T["kind"] extends "scalar" ? unknown
    : T["isRead"] extends false ? unknown
    : Name extends S["roots"]
      ? RootValue<ObjectOf<S, T["fields"], HolderOf<S, Name>, V, T["docs"]>, V>
    : T["isDefined"] extends false ? unknown
    : T["kind"] extends "type"
      ? ObjectOf<S, T["fields"], HolderOf<S, Name>, V, T["docs"]>
    : T["kind"] extends "enum" ? T["names"]
    : T["kind"] extends "input"
      ? "oneOf" extends T["directives"]
        ? OneOf<ObjectOf<S, T["fields"], "input", V, T["docs"]>>
      : ObjectOf<S, T["fields"], "input", V, T["docs"]>
    : AbstractValue<S, Name, V>;

/** A type's entry in `sources`. Under `requireTypename`, that of an abstract type must also fit a member. */
export type GivenSource<S extends AnySchema, Name> = [
  S["requireTypename"],
  IsAbstract<S, Name>,
] extends [true, true]
  ? At<S["sources"], Name> & AbstractValue<S, Name, "result">
  : At<S["sources"], Name>;

type TwinValue<
  S extends AnySchema,
  Name,
  H extends "twin" | "patch",
  V extends View,
> = (H extends "twin" ? HasTwin<S, Name> : HasPatch<S, Name>) extends true
  ? TypeNamed<S, Name>["isRead"] extends true
    ? ObjectOf<S, TwinFields<S, Name>, H, V>
  : unknown
  : unknown;

/**
 * The value of a type, by its name or its path.
 * @internal
 */
export type NamedValue<S extends AnySchema, Name, V extends View> = Name extends
  keyof S["scalars"] ? ScalarValue<S, Name, "output">
  : Name extends keyof BuiltInScalars ? BuiltInScalars[Name]
  : Name extends (V extends "client" ? never : S["sourceNames"])
    ? GivenSource<S, Name>
  : Name extends S["names"] ? ModelValue<S, Name, TypeNamed<S, Name>, V>
  : Name extends S["paths"] ? NamedValue<S, Resolve<S, Name>, V>
  : Name extends `Input${infer Of}` ? TwinValue<S, Resolve<S, Of>, "twin", V>
  : Name extends `Patch${infer Of}` ? TwinValue<S, Resolve<S, Of>, "patch", V>
  : unknown;

/** The value of a type as an input. An object type stands for its generated input type. */
export type InputValue<S extends AnySchema, Name, V extends View> = Name extends
  keyof S["scalars"] ? ScalarValue<S, Name, "input">
  : Name extends keyof BuiltInScalars ? BuiltInScalars[Name]
  : HasTwin<S, Resolve<S, Name>> extends true
    ? TwinValue<S, Resolve<S, Name>, "twin", V>
  : NamedValue<S, Name, V>;

import type { Field } from "../parse/_grammar.ts";
import type { AnyType } from "./_named_type.ts";
import type {
  AnySchema,
  At,
  PossibleTypes,
  Resolve,
  Schema,
  TypeNamed,
} from "./_schema.ts";
import type { HasPatch, HasTwin, TwinFields } from "./_twins.ts";
import type { ListOf } from "../_unions.ts";
import type {
  BuiltInScalars,
  FieldsByName,
  Holder,
  HolderOf,
  NamesOf,
  WrappingOf,
} from "./_value_types.ts";
import type { InferOptions } from "./options.ts";

/** A type in its lists, from the inside out. */
type TypeRef<Inner, Wrapping> = Wrapping extends `!${infer Outer}`
  ? TypeRef<{ kind: "NON_NULL"; ofType: Inner }, Outer>
  : Wrapping extends `]${infer Outer}`
    ? TypeRef<{ kind: "LIST"; ofType: Inner }, Outer>
  : Inner;

/** The printed name of a type. A model may use a path, with or without `Input` or `Patch`. */
type Printed<S extends AnySchema, Name> = Name extends S["names"] | S["paths"]
  ? Resolve<S, Name>
  : Name extends `Input${infer Of}` ? `Input${Resolve<S, Of> & string}`
  : Name extends `Patch${infer Of}` ? `Patch${Resolve<S, Of> & string}`
  : Name;

/** The printed name of an input. An object type stands for its generated input type. */
type PrintedAsInput<S extends AnySchema, Name> =
  HasTwin<S, Resolve<S, Name>> extends true
    ? `Input${Resolve<S, Name> & string}`
    : Printed<S, Name>;

type OutputField<S extends AnySchema, F, H extends Holder> = F extends Field ? {
    name: F["name"];
    type: TypeRef<{ name: Printed<S, F["named"]> }, WrappingOf<S, F, H>>;
  }
  : never;

type OutputFields<S extends AnySchema, Name, Fields> = {
  [Key in NamesOf<Fields> & string]: OutputField<
    S,
    At<FieldsByName<Fields>, Key>,
    HolderOf<S, Name>
  >;
};

type InputField<S extends AnySchema, F, H extends Holder> = F extends Field ? {
    name: F["name"];
    type: TypeRef<{ name: PrintedAsInput<S, F["named"]> }, WrappingOf<S, F, H>>;
    defaultValue: F extends { hasDefault: true } ? string : null;
  }
  : never;

type InputFields<
  S extends AnySchema,
  Fields,
  H extends Holder,
  Names = ListOf<NamesOf<Fields>>,
> = {
  [Index in keyof Names]: InputField<
    S,
    At<FieldsByName<Fields>, Names[Index]>,
    H
  >;
};

type InputObject<
  S extends AnySchema,
  Name,
  Fields,
  H extends Holder,
  IsOneOf = false,
> = {
  kind: "INPUT_OBJECT";
  name: Name;
  isOneOf: IsOneOf;
  inputFields: InputFields<S, Fields, H>;
};

/** A scalar is `unknown`, which leaves it to gql.tada's own `scalars`. */
type WrittenType<S extends AnySchema, Name, T extends AnyType> =
  T["kind"] extends "scalar" ? unknown
    : T["isRead"] extends false ? unknown
    : T["kind"] extends "type" ? {
        kind: "OBJECT";
        name: Name;
        fields: OutputFields<S, Name, T["fields"]>;
      }
    : T["kind"] extends "enum" ? { name: Name; enumValues: T["names"] }
    : T["kind"] extends "input" ? InputObject<
        S,
        Name,
        T["fields"],
        "input",
        "oneOf" extends T["directives"] ? true : false
      >
    : {
      kind: T["kind"] extends "union" ? "UNION" : "INTERFACE";
      name: Name;
      fields: OutputFields<S, Name, T["fields"]>;
      possibleTypes: PossibleTypes<S, Name>;
    };

/**
 * One entry of `types`.
 * @internal
 */
type AnyNamedType<S extends AnySchema, Name> = Name extends S["names"]
  ? WrittenType<S, Name, TypeNamed<S, Name>>
  : Name extends `Input${infer Of}`
    ? HasTwin<S, Of> extends true
      ? InputObject<S, Name, TwinFields<S, Of>, "twin">
    : unknown
  : Name extends `Patch${infer Of}`
    ? HasPatch<S, Of> extends true
      ? InputObject<S, Name, TwinFields<S, Of>, "patch">
    : unknown
  : unknown;

/**
 * Every name that a type may have, so that no model is read before a query needs
 * it.
 * @internal
 */
type Names<S extends AnySchema> =
  | `${"" | "Input" | "Patch"}${S["names"] & string}`
  | keyof BuiltInScalars;

/**
 * A schema in the form that gql.tada takes, which then types each query:
 * `initGraphQLTada<{ introspection: Introspection<Tree> }>()`.
 *
 * @typeParam Tree The `Tree` that `barback index` exports, the type of any tree, or literal SDL.
 * @typeParam Options The options that the tree's config does not set. Give scalars to gql.tada itself.
 */
export type Introspection<
  Tree,
  Options extends InferOptions = Record<never, never>,
> = Schema<Tree, Options> extends infer S extends AnySchema ? {
    name: never;
    query: S["query"] & string;
    mutation: S["mutation"] & S["names"];
    subscription: S["subscription"] & S["names"];
    types: { [Name in Names<S>]: AnyNamedType<S, Name> };
  }
  : never;

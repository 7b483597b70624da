// What a schema cannot answer without, for `Complete`.

import type { GraphQLResolveInfo } from "graphql";
import type { AsJson } from "../../internal/types.ts";
import type { ArgumentsOf } from "./_arguments.ts";
import type { Declared } from "./_declarations.ts";
import type { Field, WithoutArguments } from "./_grammar.ts";
import type { ArgsOf, FieldResult } from "./_results.ts";
import type { AnySchema, Resolve, TypeNamed } from "./_schema.ts";
import type { HasTwin, TwinFields } from "./_twins.ts";
import type { ScalarValue } from "./_value_types.ts";

type Awaitable<Value> = Value | PromiseLike<Value>;

/** The names that some fields have in their types. */
export type NamedBy<Fields> = Fields extends Field ? Fields["named"] : never;

/** The names of the types of these kinds. */
export type NamesOfKind<S extends AnySchema, Kind, Name = S["names"]> =
  Name extends unknown ? TypeNamed<S, Name>["kind"] extends Kind ? Name : never
    : never;

type FieldsOf<S extends AnySchema, Name> = Name extends unknown
  ? TypeNamed<S, Name>["fields"]
  : never;

/** What GraphQL's default resolver can take from a source: a value, or a method that gives it. */
type Fitting<S extends AnySchema, Name, F extends Field> =
  | Awaitable<FieldResult<S, Name, F>>
  | ((
    args: ArgsOf<S, F>,
    context: S["context"],
    info: GraphQLResolveInfo,
  ) => Awaitable<FieldResult<S, Name, F>>);

type Unfilled<S extends AnySchema, Name, Source, F> = F extends Field
  ? "external" extends Declared<F, "directives"> ? never
  : F["name"] extends keyof Source
    ? [Source[F["name"]]] extends [Fitting<S, Name, F>] ? never
    : [F["name"], ": its source has it with a type that does not fit"]
  : [F["name"], ": its source lacks it"]
  : never;

type Every<F> = F extends Field ? [F["name"], ""] : never;

/** The fields among these of an object type that need a resolver, each as `[name, why]`. */
export type NeededFields<S extends AnySchema, Name, Fields> = Name extends
  S["roots"] ? Every<Fields>
  : Name extends keyof S["sources"]
    ? Unfilled<S, Name, S["sources"][Name], Fields>
  : Every<Exclude<Fields, WithoutArguments>>;

/** The values of an enum whose own names are not of its type in `sources`. */
export type NeededValues<S extends AnySchema, Name> = Name extends
  keyof S["sources"] ? Exclude<TypeNamed<S, Name>["names"], S["sources"][Name]>
  : never;

/** The unions and interfaces that a field returns. */
export type ReturnedAbstractTypes<S extends AnySchema> =
  NamesOfKind<S, "union" | "interface"> extends infer Abstract
    ? [Abstract] extends [never] ? never
    :
      & Abstract
      & Resolve<S, NamedBy<FieldsOf<S, NamesOfKind<S, "type" | "interface">>>>
    : never;

type ObjectOfTwin<S extends AnySchema, Name> = Name extends S["names"] ? Name
  : Name extends `${"Input" | "Patch"}${infer Of}` ? Resolve<S, Of>
  : Name;

type InsideTwins<S extends AnySchema, Name> = Name extends unknown
  ? HasTwin<S, Name> extends true ? Resolve<S, NamedBy<TwinFields<S, Name>>>
  : never
  : never;

/** These names, and all that their twins hold. */
type WithTwins<S extends AnySchema, Names, Seen = never> = [Names] extends
  [never] ? Seen
  : WithTwins<S, Exclude<InsideTwins<S, Names>, Seen | Names>, Seen | Names>;

type UsedAsInput<S extends AnySchema> = WithTwins<
  S,
  ObjectOfTwin<
    S,
    Resolve<
      S,
      NamedBy<
        | ArgumentsOf<FieldsOf<S, S["names"]>>
        | FieldsOf<S, NamesOfKind<S, "input">>
      >
    >
  >
>;

/** The scalars that are an input, and whose type there no JSON has. */
export type ScalarsToParse<
  S extends AnySchema,
  Name = keyof S["scalars"] & S["names"],
> = Name extends unknown
  ? [ScalarValue<S, Name, "input">] extends
    [AsJson<ScalarValue<S, Name, "input">>] ? never
  : Name & UsedAsInput<S>
  : never;

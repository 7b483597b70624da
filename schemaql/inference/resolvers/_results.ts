// What a resolver may return. It follows `completeValue` of graphql's executor.

import type { Field } from "../parse/_grammar.ts";
import type {
  AnySchema,
  IsAbstract,
  Resolve,
  ReturnedTypes,
} from "../schema/_schema.ts";
import type {
  GivenSource,
  HolderOf,
  NamedValue,
  WrappingOf,
} from "../schema/_value_types.ts";

// Each file has its own: a user's declaration file can write out only a private alias.
type Awaitable<Value> = Value | PromiseLike<Value>;

/** An object that `String` and `ID` serialize as its text, such as a `URL`. A `Date` would give a number. */
type Textual = { toJSON(): string; valueOf(): string | object };

/** @internal */
export interface BuiltInResults {
  ID: string | number | Textual;
  String: string | Textual;
}

/** A member of a union or an interface may say which it is. One that cannot be read stays `unknown`. */
type Tagged<S extends AnySchema, Names> = Names extends unknown
  ? NamedValue<S, Names, "result"> extends infer Value
    ? unknown extends Value ? unknown : Value & { __typename?: Names }
  : never
  : never;

type AbstractResult<S extends AnySchema, Name> = S["requireTypename"] extends
  true ? NamedValue<S, Name, "result">
  : [ReturnedTypes<S, Name>] extends [never] ? unknown
  : Tagged<S, ReturnedTypes<S, Name>>;

/** What a resolver may return for a named type. */
export type ResultNamed<S extends AnySchema, Name> = Name extends
  S["sourceNames"] ? GivenSource<S, Name>
  : Name extends Exclude<keyof BuiltInResults, keyof S["scalars"]>
    ? BuiltInResults[Name]
  : IsAbstract<S, Name> extends true ? AbstractResult<S, Name>
  : NamedValue<S, Name, "result">;

/** Any iterable but a string. The array is named so that an error can point at one item. */
type List<Item> = readonly Item[] | (Iterable<Item> & object);

/**
 * `Value` in its lists, whose items may be promises. An `Error` may replace any
 * list. `Nothing` is what stands for `null` at the top.
 */
type ResultIn<Value, Wrapping, Nothing> = Wrapping extends "!" ? Value
  : Wrapping extends `!]${infer Outer}`
    ? ResultIn<List<Awaitable<Value>> | Error, Outer, Nothing>
  : Wrapping extends `]${infer Outer}` ? ResultIn<
      List<Awaitable<Value | null | undefined>> | Error,
      Outer,
      Nothing
    >
  : Value | Nothing;

export type FieldWrapping<S extends AnySchema, Name, F extends Field> =
  WrappingOf<S, F, HolderOf<S, Name>>;

export type FieldResult<
  S extends AnySchema,
  Name,
  F extends Field,
  Nothing = null | undefined,
> = ResultIn<
  ResultNamed<S, Resolve<S, F["named"]>> | Error,
  FieldWrapping<S, Name, F>,
  Nothing
>;

// What a resolver gets, and what it may return.

import type { ArgumentDocs, ArgumentsOf } from "./_arguments.ts";
import type { Field } from "./_grammar.ts";
import type {
  AnySchema,
  Resolve,
  ReturnedTypes,
  TypeNamed,
} from "./_schema.ts";
import type {
  HolderOf,
  NamedValue,
  ObjectOf,
  WrappingOf,
} from "./_value_types.ts";

// Each file has its own: a user's declaration file can write out only a private alias.
type Awaitable<Value> = Value | PromiseLike<Value>;

/** What a resolver gets first. A root's is whatever the server was given. */
export type SourceOf<S extends AnySchema, Name> = Name extends
  keyof S["sources"] ? S["sources"][Name]
  : Name extends S["roots"] ? unknown
  : NamedValue<S, Name, "resolver">;

/** A member of a union or an interface may say which it is. */
type Tagged<S extends AnySchema, Names> = Names extends unknown
  ? NamedValue<S, Names, "resolver"> & { __typename?: Names }
  : never;

export type ResultNamed<S extends AnySchema, Name> = Name extends
  keyof S["sources"] ? S["sources"][Name]
  : Name extends Exclude<"ID", keyof S["scalars"]> ? string | number
  : Name extends S["names"]
    ? TypeNamed<S, Name>["kind"] extends "union" | "interface"
      ? unknown extends NamedValue<S, Name, "resolver"> ? unknown
      : Tagged<S, ReturnedTypes<S, Name>>
    : Name extends S["roots"] ? object
    : NamedValue<S, Name, "resolver">
  : NamedValue<S, Name, "resolver">;

/** `Value` in its lists, whose items may be promises. `Nothing` is what stands for `null` at the top. */
type ResultIn<Value, Wrapping, Nothing> = Wrapping extends "!" ? Value
  : Wrapping extends `!]${infer Outer}`
    ? ResultIn<readonly Awaitable<Value>[], Outer, Nothing>
  : Wrapping extends `]${infer Outer}`
    ? ResultIn<readonly Awaitable<Value | null | undefined>[], Outer, Nothing>
  : Value | Nothing;

export type FieldWrapping<S extends AnySchema, Name, F extends Field> =
  WrappingOf<S, F, HolderOf<S, Name>>;

export type FieldResult<
  S extends AnySchema,
  Name,
  F extends Field,
  Nothing = null | undefined,
> = ResultIn<
  ResultNamed<S, Resolve<S, F["named"]>>,
  FieldWrapping<S, Name, F>,
  Nothing
>;

export type ArgsOf<S extends AnySchema, F extends Field> = ObjectOf<
  S,
  ArgumentsOf<F>,
  "arguments",
  "resolver",
  ArgumentDocs<F>
>;

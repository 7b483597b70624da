// What a resolver gets: its source and its arguments.

import type { ArgumentDocs, ArgumentsOf } from "../parse/_arguments.ts";
import type {
  AnySchema,
  At,
  NamesOfKind,
  ReturnedTypes,
} from "../schema/_schema.ts";
import type {
  GivenSource,
  NamedValue,
  ObjectOf,
} from "../schema/_value_types.ts";

/** The unions and interfaces that have an entry in `sources`, and need no `__typename`. */
export type AbstractTypesWithSources<S extends AnySchema> =
  S["requireTypename"] extends true ? never
    : NamesOfKind<S, "union" | "interface", keyof S["sources"] & S["names"]>;

export type RequiredKeys<Value, Key = keyof Value> = Key extends keyof Value
  ? Value extends Record<Key, unknown> ? Key : never
  : never;

/** The members of a union that have all of the keys, or else every member. */
type Likeliest<Source, Keys> =
  Extract<Source, Record<Keys & string, unknown>> extends infer Found
    ? [Found] extends [never] ? Source : Found
    : never;

/**
 * An abstract type's source, if none of its members is an object type's `Own` source.
 * @internal
 */
export type Unfitting<Source, Own> = [Extract<Source, Own>] extends [never]
  ? Likeliest<Source, RequiredKeys<Own>>
  : never;

/** The same, by the names of the two types. */
export type Misfit<S extends AnySchema, Abstract, Name> = Name extends
  ReturnedTypes<S, Abstract>
  ? Unfitting<At<S["sources"], Abstract>, NamedValue<S, Name, "result">>
  : never;

/**
 * graphql passes the value of a union or an interface on to the object type as it
 * is. These are such values that differ from the type's own source.
 */
export type InheritedSources<
  S extends AnySchema,
  Name,
  Abstract = AbstractTypesWithSources<S>,
> = Abstract extends unknown ? Misfit<S, Abstract, Name> : never;

/** The source of a type's resolvers. A root gets whatever the server was given. */
export type SourceOf<S extends AnySchema, Name> = Name extends
  keyof S["sources"] ? GivenSource<S, Name>
  : Name extends S["roots"] ? unknown
  : NamedValue<S, Name, "resolver"> | InheritedSources<S, Name>;

/**
 * The arguments of a field's resolver. Without the `infer`, the compiler explores
 * `ObjectOf` for an unknown `F` after each edit, which triples an editor's time.
 */
export type ArgsOf<S extends AnySchema, F> = ArgumentsOf<F> extends infer Args
  ? ObjectOf<S, Args, "arguments", "resolver", ArgumentDocs<F>>
  : never;

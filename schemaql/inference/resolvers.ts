import type { GraphQLResolveInfo, ValueNode } from "graphql";
import type { Field } from "./_grammar.ts";
import type { HookNames, Hooks } from "./_hooks.ts";
import type {
  ArgsOf,
  FieldResult,
  FieldWrapping,
  SourceOf,
} from "./_results.ts";
import type { AnySchema, AnyType, At, Schema, TypeNamed } from "./_schema.ts";
import type {
  FieldsByName,
  InputValue,
  Keys,
  NamedValue,
  NamesOf,
} from "./_value_types.ts";
import type { InferOptions } from "./options.ts";

type Awaitable<Value> = Value | PromiseLike<Value>;

/** The resolver of a field. */
export type Resolver<Source, Args, Context, Result> = (
  source: Source,
  args: Args,
  context: Context,
  info: GraphQLResolveInfo,
) => Result | PromiseLike<Result>;

/** Each event holds the field, or else `resolve` makes the field's value of it. */
export type Subscriber<Name extends string, Source, Args, Context, Result> =
  | {
    subscribe: Resolver<
      Source,
      Args,
      Context,
      AsyncIterable<Record<Name, Result>>
    >;
    resolve?: undefined;
  }
  | {
    subscribe: Resolver<Source, Args, Context, AsyncIterable<unknown>>;
    // As a method, it lets the event be given a type.
    resolve(
      event: unknown,
      args: Args,
      context: Context,
      info: GraphQLResolveInfo,
    ): Awaitable<Result>;
  };

/**
 * A function that may return `undefined`, and must say so. Where that is among the
 * results that are expected of it, TypeScript 6 lets a function return nothing.
 * Two signatures that differ in their type parameters make it expect none.
 */
type MayReturnUndefined<Source, Args, Context, Result> = {
  (
    source: Source,
    args: Args,
    context: Context,
    info: GraphQLResolveInfo,
  ): Awaitable<Result | undefined>;
  <_>(
    source: Source,
    args: Args,
    context: Context,
    info: GraphQLResolveInfo,
  ): Awaitable<Result | undefined>;
};

/** The same of a subscription's `resolve`. As a method, it lets the event be given a type. */
type EventResolvers<Args, Context, Result> = {
  plain(
    event: unknown,
    args: Args,
    context: Context,
    info: GraphQLResolveInfo,
  ): Awaitable<Result>;
  orUndefined(
    event: unknown,
    args: Args,
    context: Context,
    info: GraphQLResolveInfo,
  ): Awaitable<Result | undefined>;
  orUndefined<_>(
    event: unknown,
    args: Args,
    context: Context,
    info: GraphQLResolveInfo,
  ): Awaitable<Result | undefined>;
};

/** Under `strict`, the resolver of a nullable field, which must not forget its `return`. */
type NullableResolver<
  IsSubscription,
  Key extends string,
  Source,
  Args,
  Context,
  Result,
> = IsSubscription extends true ?
    | Extract<
      Subscriber<Key, Source, Args, Context, Result | undefined>,
      { resolve?: undefined }
    >
    | {
      subscribe: Resolver<Source, Args, Context, AsyncIterable<unknown>>;
      resolve: EventResolvers<Args, Context, Result>["plain" | "orUndefined"];
    }
  :
    | Resolver<Source, Args, Context, Result>
    | MayReturnUndefined<Source, Args, Context, Result>;

type FieldResolver<S extends AnySchema, Name, F> = F extends Field
  ? [S["strict"], FieldWrapping<S, Name, F>] extends [true, "" | `${string}]`]
    ? NullableResolver<
      Name extends S["subscription"] ? true : false,
      F["name"],
      SourceOf<S, Name>,
      ArgsOf<S, F>,
      S["context"],
      FieldResult<S, Name, F, null>
    >
  : Name extends S["subscription"] ? Subscriber<
      F["name"],
      SourceOf<S, Name>,
      ArgsOf<S, F>,
      S["context"],
      FieldResult<S, Name, F, null | undefined | void>
    >
  : Resolver<
    SourceOf<S, Name>,
    ArgsOf<S, F>,
    S["context"],
    FieldResult<S, Name, F, null | undefined | void>
  >
  : never;

type CompositeResolvers<S extends AnySchema, Name, T extends AnyType, Hook> =
  Keys<T["docs"], never, NamesOf<T["fields"]> | Hook> extends infer Shape ? {
      [Key in keyof Shape]: Key extends keyof Hooks<S, Name>
        ? Hooks<S, Name>[Key]
        : FieldResolver<S, Name, At<FieldsByName<T["fields"]>, Key>>;
    }
    : never;

/** A scalar's functions, or a `GraphQLScalarType`. */
export type ScalarResolvers<Value, Output = Value> =
  | { readonly name: string; toConfig(): object }
  | {
    serialize?(value: Output): unknown;
    parseValue?(input: unknown): Value;
    parseLiteral?(node: ValueNode): Value;
    coerceOutputValue?(value: Output): unknown;
    coerceInputValue?(input: unknown): Value;
    coerceInputLiteral?(node: ValueNode): Value;
    valueToLiteral?(input: unknown): ValueNode | undefined;
  };

/** What may stand behind each name of an enum. Arguments have the type in `sources`, or else the names. */
type EnumValue<S extends AnySchema, Name, Names> = Name extends
  keyof S["sources"] ? S["sources"][Name]
  : S["strict"] extends true ? Names
  : unknown;

type TypeResolvers<S extends AnySchema, Name, T extends AnyType> =
  T["kind"] extends "scalar" ? ScalarResolvers<
      InputValue<S, Name, "resolver">,
      NamedValue<S, Name, "resolver">
    >
    : T["isRead"] extends false ? unknown
    : T["kind"] extends "enum"
      ? Keys<T["docs"], never, T["names"]> extends infer Shape
        ? { [Value in keyof Shape]: EnumValue<S, Name, T["names"]> }
      : never
    : T["kind"] extends keyof HookNames
      ? CompositeResolvers<S, Name, T, HookNames[T["kind"]]>
    : never;

/**
 * The resolvers of each type in a tree, with their source, arguments, context
 * and result. Every type and every field is optional.
 *
 * @typeParam Tree The `Tree` that `barback index` exports, any type of a tree, or literal SDL.
 * @typeParam Options Those of `Infer`, and the `context` and the `sources`.
 *
 * @example
 * ```ts
 * import { type Resolvers, schemaConfig } from "@barback/kit/schemaql";
 *
 * const types = { Query: { model: "{ twice(n: Int! = 1): Int! }" } } as const;
 * const resolvers = {
 *   twice: (_, { n }) => n * 2,
 * } satisfies Resolvers<typeof types>["Query"];
 *
 * schemaConfig({ ...types, "Query.resolvers": resolvers });
 * ```
 */
export type Resolvers<
  Tree,
  Options extends InferOptions = Record<never, never>,
> = Schema<Tree, Options> extends infer S extends AnySchema ? {
    [Name in S["names"] & string]?: TypeResolvers<S, Name, TypeNamed<S, Name>>;
  }
  : never;

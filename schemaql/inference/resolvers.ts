import type { GraphQLResolveInfo, ValueNode } from "graphql";
import type { Field } from "./_grammar.ts";
import type {
  AnySchema,
  AnyType,
  At,
  PossibleTypes,
  Resolve,
  Root,
  Schema,
  TypeNamed,
} from "./_schema.ts";
import type {
  FieldsByName,
  NamedValue,
  NamesOf,
  ObjectOf,
  WrappingOf,
} from "./_value_types.ts";
import type { InferOptions } from "./options.ts";

type Awaitable<Value> = Value | PromiseLike<Value>;

/** What a resolver gets first. A root's is whatever the server was given. */
type SourceOf<S extends AnySchema, Name> = Name extends keyof S["sources"]
  ? S["sources"][Name]
  : Name extends Root ? unknown
  : NamedValue<S, Name, "resolver">;

/** A member of a union or an interface may say which it is. */
type Tagged<S extends AnySchema, Names> = Names extends unknown
  ? NamedValue<S, Names, "resolver"> & { __typename?: Names }
  : never;

type ResultNamed<S extends AnySchema, Name> = Name extends keyof S["sources"]
  ? S["sources"][Name]
  : Name extends S["names"]
    ? TypeNamed<S, Name>["kind"] extends "union" | "interface"
      ? unknown extends NamedValue<S, Name, "resolver"> ? unknown
      : Tagged<S, PossibleTypes<S, Name>>
    : Name extends Root ? object
    : NamedValue<S, Name, "resolver">
  : NamedValue<S, Name, "resolver">;

/** `Value` in its lists, whose items may be promises. */
type ResultIn<Value, Wrapping> = Wrapping extends "!" ? Value
  : Wrapping extends `!]${infer Outer}`
    ? ResultIn<readonly Awaitable<Value>[], Outer>
  : Wrapping extends `]${infer Outer}`
    ? ResultIn<readonly Awaitable<Value | null | undefined>[], Outer>
  : Value | null | undefined | void;

type FieldResult<S extends AnySchema, Name, F extends Field> = ResultIn<
  ResultNamed<S, Resolve<S, F["named"]>>,
  WrappingOf<S, F, Name extends Root ? "root" : "output">
>;

type ArgsOf<S extends AnySchema, F extends Field> = ObjectOf<
  S,
  F["args"],
  "arguments",
  "resolver"
>;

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

type FieldResolver<S extends AnySchema, Name, F> = F extends Field
  ? Name extends "Subscription" ? Subscriber<
      F["name"],
      SourceOf<S, Name>,
      ArgsOf<S, F>,
      S["context"],
      FieldResult<S, Name, F>
    >
  : Resolver<
    SourceOf<S, Name>,
    ArgsOf<S, F>,
    S["context"],
    FieldResult<S, Name, F>
  >
  : never;

/** What a subgraph is told of an entity: its name and its keys. */
type Reference<Name, Value> = { __typename: Name } & Partial<Value>;

interface Hooks<S extends AnySchema, Name> {
  __isTypeOf(
    value: unknown,
    context: S["context"],
    info: GraphQLResolveInfo,
  ): Awaitable<boolean>;
  __resolveType: (
    value: SourceOf<S, Name>,
    context: S["context"],
    info: GraphQLResolveInfo,
  ) => Awaitable<
    | ([PossibleTypes<S, Name>] extends [never] ? string
      : PossibleTypes<S, Name>)
    | null
    | undefined
  >;
  __resolveReference(
    reference: Reference<Name, NamedValue<S, Name, "client">>,
    context: S["context"],
    info: GraphQLResolveInfo,
  ): Awaitable<ResultNamed<S, Name> | null | undefined>;
}

interface HookNames {
  type: "__isTypeOf" | "__resolveReference";
  interface: "__resolveType" | "__resolveReference";
  union: "__resolveType";
}

type CompositeResolvers<S extends AnySchema, Name, Fields, HookName> =
  Name extends unknown ? {
      [Key in (NamesOf<Fields> | HookName) & string]?: Key extends
        keyof Hooks<S, Name> ? Hooks<S, Name>[Key]
        : FieldResolver<S, Name, At<FieldsByName<Fields>, Key>>;
    }
    : never;

/** A scalar's functions, or a `GraphQLScalarType`. */
export type ScalarResolvers<Value> =
  | { readonly name: string; toConfig(): object }
  | {
    serialize?(value: Value): unknown;
    parseValue?(input: unknown): Value;
    parseLiteral?(node: ValueNode): Value;
    coerceOutputValue?(value: Value): unknown;
    coerceInputValue?(input: unknown): Value;
    coerceInputLiteral?(node: ValueNode): Value;
    valueToLiteral?(input: unknown): ValueNode | undefined;
  };

type TypeResolvers<S extends AnySchema, Name, T extends AnyType> =
  T["kind"] extends "scalar" ? ScalarResolvers<NamedValue<S, Name, "resolver">>
    : T["isRead"] extends false ? unknown
    : T["kind"] extends "enum" ? {
        [Value in T["names"] & string]?: Name extends keyof S["sources"]
          ? S["sources"][Name]
          : unknown;
      }
    : T["kind"] extends keyof HookNames
      ? CompositeResolvers<S, Name, T["fields"], HookNames[T["kind"]]>
    : never;

/**
 * The resolvers of each type in a tree, with their source, arguments, context
 * and result. Every type and every field is optional.
 *
 * @typeParam Tree The `Tree` that `barback index` exports, or any type of a tree.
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

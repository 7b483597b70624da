// The generic types that generated files import. Users commit those files, so a member
// must keep its name, its parameters and its meaning.

import type { GraphQLResolveInfo, GraphQLScalarTypeConfig } from "graphql";
import type { OptionMistakes } from "../inference/complete/_mistakes.ts";
import type {
  GapsInMaps,
  SchemaOptions,
  Verdict,
} from "../inference/complete/_verdict.ts";
import type { Declarations } from "../inference/parse/_declarations.ts";
import type {
  IfNullable,
  SubscriberFor,
} from "../inference/resolvers/_field_resolvers.ts";
import type { ObjectMember } from "../inference/resolvers/_object_members.ts";
import type { ScalarResolvers as ScalarFunctions } from "../inference/resolvers/_resolver_map.ts";
import type { BuiltInResults } from "../inference/resolvers/_results.ts";
import type { Unfitting } from "../inference/resolvers/_sources.ts";
import type { AnySchema, Schema } from "../inference/schema/_schema.ts";
import type {
  BuiltInScalars,
  ScalarValue,
} from "../inference/schema/_value_types.ts";
import type { ContextOf, Option } from "../inference/schema/options.ts";

/**
 * The options with their defaults. A member of an interface is computed only once.
 * @internal
 */
interface Given<Options> {
  scalars: Option<Options, "scalars", unknown>;
  sources: Option<Options, "sources", unknown>;
  scalarNames: keyof this["scalars"];
  sourceNames: keyof this["sources"];
  requireTypename: Option<Options, "requireTypename", false>;
}

/**
 * graphql's `GraphQLResolveInfo`.
 * @internal
 */
type Info = GraphQLResolveInfo;

/**
 * graphql's `GraphQLScalarTypeConfig`.
 * @internal
 */
type ScalarTypeConfig<Value> = GraphQLScalarTypeConfig<Value, unknown>;

/**
 * The building blocks of the file that `barback codegen` writes. Import the types
 * of that file, and not these.
 */
export declare namespace Codegen {
  /** The third argument of each resolver. */
  export type Context<Options> = ContextOf<Options>;

  /** A scalar as an argument, or as a field of a source. */
  export type Scalar<Options, Name, Way extends "input" | "output"> =
    Name extends Given<Options>["scalarNames"]
      ? ScalarValue<Schema<"", Options>, Name, Way>
      : Name extends keyof BuiltInScalars ? BuiltInScalars[Name]
      : unknown;

  /** What a resolver may return for a scalar. */
  export type ScalarResult<Options, Name> = Name extends
    Exclude<keyof BuiltInResults, Given<Options>["scalarNames"]>
    ? BuiltInResults[Name]
    : Scalar<Options, Name, "output">;

  /** A type's entry in `sources`, or else the default. */
  export type Source<Options, Name, Default> = Name extends
    Given<Options>["sourceNames"] ? Given<Options>["sources"][Name]
    : Default;

  /** The same for a union or an interface, whose entry must fit a member under `requireTypename`. */
  export type AbstractSource<Options, Name, Default, Members> =
    [Given<Options>["requireTypename"], Name] extends
      [true, Given<Options>["sourceNames"]]
      ? Source<Options, Name, never> & Members
      : Source<Options, Name, Default>;

  /** An object as a member of a union or an interface. A default source has its own `__typename`. */
  export type Member<Options, Name, Value> =
    Given<Options>["requireTypename"] extends true
      ? Value & { __typename: Name }
      : Name extends Given<Options>["sourceNames"]
        ? Value & { __typename?: Name }
      : Value;

  /** The entries of `Abstract` in `sources` that reach an object's resolvers, and are not its own `Result`. */
  export type InheritedSource<Options, Name, Abstract, Result> =
    Given<Options>["requireTypename"] extends true ? never
      : Name extends Given<Options>["sourceNames"] ? never
      : Abstract extends Given<Options>["sourceNames"]
        ? Unfitting<Given<Options>["sources"][Abstract], Result>
      : never;

  /** What a resolver may return for a list: any iterable but a string. */
  export type List<Item> =
    | readonly Returned<Item>[]
    | (Iterable<Returned<Item>> & object);

  /** A value, or a promise of it. */
  export type OrPromise<Value> = Value | Promise<Value>;

  /**
   * A value or an `Error`, or a promise of either. `Promise<Value>` adds nothing
   * but a short message for an async resolver.
   */
  export type Returned<Value> =
    | Value
    | Error
    | Promise<Value>
    | PromiseLike<Value | Error | Promise<Value>>;

  /** A field's resolver, as a function. */
  export type ResolverFn<Result, Parent, Context, Args> = (
    parent: Parent,
    args: Args,
    context: Context,
    info: Info,
  ) => Returned<Result>;

  /** A field's resolver, as a function or as `{ resolve }`. */
  export type Resolver<Result, Parent, Context, Args> =
    | ResolverFn<Result, Parent, Context, Args>
    | IfNullable<Parent, Args, Context, Returned<Result>>
    | {
      resolve:
        | ResolverFn<Result, Parent, Context, Args>
        | IfNullable<Parent, Args, Context, Returned<Result>>;
    };

  /** The resolver of the subscription `Name`. */
  export type SubscriptionResolver<
    Result,
    Name extends string,
    Parent,
    Context,
    Args,
  > = SubscriberFor<Name, Parent, Args, Context, Returned<Result>>;

  /** What a map that lacks a key such as `constructor` has in its place. */
  export type Absent<Key> = ObjectMember<Key>;

  /** `__resolveType`, `__isTypeOf` or `__resolveReference`. */
  export type Hook<Value, Context, Result> = (
    value: Value,
    context: Context,
    info: Info,
  ) => Result | Promise<Result> | PromiseLike<Result>;

  /** A hook whose first parameter you can give a narrower type. */
  export type LenientHook<Value, Context, Result> = {
    hook(
      value: Value,
      context: Context,
      info: Info,
    ): Result | Promise<Result> | PromiseLike<Result>;
  }["hook"];

  /** What a subgraph receives for an entity: its name and its keys. */
  export type Reference<Name, Fields, Keys extends keyof Fields> =
    & { __typename: Name }
    & Partial<Fields>
    & Required<Pick<Fields, Keys>>;

  /** A scalar's functions, or a `GraphQLScalarType`. */
  export type ScalarResolvers<Input, Output> = ScalarFunctions<
    Input,
    Output
  >;

  /** The argument of `new GraphQLScalarType`. */
  export interface ScalarConfig<Name extends string, Value>
    extends ScalarTypeConfig<Value> {
    /** The scalar's name in the schema. */
    name: Name;
  }

  /** `IsComplete` for SDL that the command has validated, and that is therefore not checked again. */
  export type IsComplete<Sdl extends Declarations, Outside, Options, Maps> =
    // The first condition keeps the generated file from doing any work.
    [Maps] extends [never] ? never
      : Schema<string & { "~sdl"?: Sdl }, Options> extends
        infer S extends AnySchema ? Verdict<
          | OptionMistakes<
            S,
            unknown,
            SchemaOptions<Options>,
            S["names"] | keyof BuiltInScalars
          >
          | GapsInMaps<S, Options, Maps, Outside>
        >
      : never;
}

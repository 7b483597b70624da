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
  Resolver as FieldFunction,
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

/**
 * The options with their defaults, as those of a schema with no types.
 * @internal
 */
type Given<Options> = Schema<"", Options>;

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
  export type Context<Options> = Given<Options>["context"];

  /** A scalar as an argument, or as a field of a source. */
  export type Scalar<Options, Name, Way extends "input" | "output"> =
    Name extends keyof Given<Options>["scalars"]
      ? ScalarValue<Given<Options>, Name, Way>
      : Name extends keyof BuiltInScalars ? BuiltInScalars[Name]
      : unknown;

  /** What a resolver may return for a scalar. */
  export type ScalarResult<Options, Name> = Name extends
    Exclude<keyof BuiltInResults, keyof Given<Options>["scalars"]>
    ? BuiltInResults[Name]
    : Scalar<Options, Name, "output">;

  /** A type's entry in `sources`, or else the default. */
  export type Source<Options, Name, Default> = Name extends
    keyof Given<Options>["sources"] ? Given<Options>["sources"][Name]
    : Default;

  /** The same for a union or an interface, whose entry must fit a member under `requireTypename`. */
  export type AbstractSource<Options, Name, Default, Members> =
    [Given<Options>["requireTypename"], Name] extends
      [true, keyof Given<Options>["sources"]]
      ? Source<Options, Name, never> & Members
      : Source<Options, Name, Default>;

  /** An object as a member of a union or an interface. A default source has its own `__typename`. */
  export type Member<Options, Name, Value> =
    Given<Options>["requireTypename"] extends true
      ? Value & { __typename: Name }
      : Name extends keyof Given<Options>["sources"]
        ? Value & { __typename?: Name }
      : Value;

  /** The entries of `Abstract` in `sources` that reach an object's resolvers, and are not its own `Result`. */
  export type InheritedSource<Options, Name, Abstract, Result> =
    Given<Options>["requireTypename"] extends true ? never
      : Name extends keyof Given<Options>["sources"] ? never
      : Abstract extends keyof Given<Options>["sources"]
        ? Unfitting<Given<Options>["sources"][Abstract], Result>
      : never;

  /** What a resolver may return for a list: any iterable but a string. */
  export type List<Item> =
    | readonly (Item | Error | PromiseLike<Item | Error>)[]
    | (Iterable<Item | Error | PromiseLike<Item | Error>> & object);

  /** A value, or a promise of it. */
  export type OrPromise<Value> = Value | Promise<Value>;

  /** A value or an `Error`. `Promise` is named so that the error for an async resolver is short. */
  export type Returned<Value> = Value | Error | Promise<Value | Error>;

  /** A field's resolver, as a function. */
  export type ResolverFn<Result, Parent, Context, Args> = FieldFunction<
    Parent,
    Args,
    Context,
    Returned<Result>
  >;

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

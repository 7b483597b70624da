// The forms that the resolver of one field may take.

import type { GraphQLResolveInfo } from "graphql";
import type { Field } from "../parse/_grammar.ts";
import type { FieldResult, FieldWrapping } from "./_results.ts";
import type { AnySchema } from "../schema/_schema.ts";
import type { ArgsOf, SourceOf } from "./_sources.ts";

/**
 * A value, or a promise of it.
 * @internal
 */
type Awaitable<Value> = Value | PromiseLike<Value>;

/**
 * graphql's `GraphQLResolveInfo`.
 * @internal
 */
type ResolveInfo = GraphQLResolveInfo;

/** The resolver of a field. */
export type Resolver<Source, Args, Context, Result> = (
  source: Source,
  args: Args,
  context: Context,
  info: ResolveInfo,
) => Result | PromiseLike<Result>;

/**
 * A resolver that gives a function no contextual type, because its two signatures
 * differ in their type parameters. In a union with `Resolver`, it accepts more
 * functions, and `Resolver` still types their parameters.
 */
type AlsoResolver<Source, Args, Context, Result> = {
  (
    source: Source,
    args: Args,
    context: Context,
    info: ResolveInfo,
  ): Awaitable<Result>;
  <_>(
    source: Source,
    args: Args,
    context: Context,
    info: ResolveInfo,
  ): Awaitable<Result>;
};

/**
 * A function such as `withFilter` returns. All its parameters are optional, and it
 * declares its source as the event. Like `AlsoResolver`, it gives no contextual type.
 */
type Filtered<Args, Context, Event> =
  & (() => Awaitable<AsyncIterable<Event>>)
  // deno-lint-ignore no-explicit-any -- it must fit any event, and let a caller pass any source
  & AlsoResolver<any, Args, Context, AsyncIterable<Event>>;

/**
 * A subscription's `subscribe`.
 * @internal
 */
type Subscribe<Source, Args, Context, Event> =
  | Resolver<Source, Args, Context, AsyncIterable<Event>>
  | Filtered<Args, Context, Event>;

/** The resolver of a subscription. Each event holds the field, or `resolve` computes the field from the event. */
export type Subscriber<Name extends string, Source, Args, Context, Result> =
  | {
    /** Returns the stream of events. */
    subscribe: Subscribe<
      Source,
      Args,
      Context,
      Record<Name, Awaitable<Result>>
    >;
    /** Left out, because each event holds the field. */
    resolve?: undefined;
  }
  | {
    /** Returns the stream of events. */
    subscribe: Subscribe<Source, Args, Context, unknown>;
    /** Returns the field's value. It is a method, so that you can give `event` a type. */
    resolve(
      event: unknown,
      args: Args,
      context: Context,
      info: ResolveInfo,
    ): Awaitable<Result>;
  };

/**
 * The resolver of a nullable field under `strict`. It may return `undefined`, but
 * must not forget its `return`, which TypeScript 6 allows if `undefined` is in the
 * contextual type.
 */
type NullableResolver<Source, Args, Context, Result> =
  | Resolver<Source, Args, Context, Result>
  | AlsoResolver<Source, Args, Context, Result | undefined>;

/** The same pair for a subscription's `resolve`, as methods. */
type EventResolvers<Args, Context, Result> = {
  plain(
    event: unknown,
    args: Args,
    context: Context,
    info: ResolveInfo,
  ): Awaitable<Result>;
  orUndefined(
    event: unknown,
    args: Args,
    context: Context,
    info: ResolveInfo,
  ): Awaitable<Result | undefined>;
  orUndefined<_>(
    event: unknown,
    args: Args,
    context: Context,
    info: ResolveInfo,
  ): Awaitable<Result | undefined>;
};

type NullableSubscriber<Name extends string, Source, Args, Context, Result> =
  | Extract<
    Subscriber<Name, Source, Args, Context, Result | undefined>,
    { resolve?: undefined }
  >
  | {
    subscribe: Subscribe<Source, Args, Context, unknown>;
    resolve: EventResolvers<Args, Context, Result>["plain" | "orUndefined"];
  };

/**
 * Replaces the `subscribe` of the form that has a `resolve`. The compiler infers a
 * stream's events from both forms at once, and `unknown` would then fit only that one.
 */
type WithUntypedEvents<Form, Untyped> = Form extends { resolve: object }
  ? { subscribe: Untyped; resolve: Form["resolve"] }
  : Form;

// The next two are conditions, so that a user's declaration file never names them.

/**
 * The further functions that a resolver may be if its `Result` takes `null`.
 * @internal
 */
export type IfNullable<Source, Args, Context, Result> = null extends Result
  ? AlsoResolver<Source, Args, Context, Result | undefined>
  : never;

/**
 * A subscription's resolver in a generated file, by its `Result`.
 * @internal
 */
export type SubscriberFor<Name extends string, Source, Args, Context, Result> =
  WithUntypedEvents<
    null extends Result
      ? NullableSubscriber<Name, Source, Args, Context, Result>
      : Subscriber<Name, Source, Args, Context, Result>,
    // deno-lint-ignore no-explicit-any -- a pub/sub with no type argument infers its events from this
    Subscribe<Source, Args, Context, any>
  >;

type IsStrictlyNullable<S extends AnySchema, Name, F extends Field> =
  [S["strict"], FieldWrapping<S, Name, F>] extends [true, "" | `${string}]`]
    ? true
    : false;

type SubscriberOf<S extends AnySchema, Name, F extends Field> =
  IsStrictlyNullable<S, Name, F> extends true ? NullableSubscriber<
      F["name"],
      SourceOf<S, Name>,
      ArgsOf<S, F>,
      S["context"],
      FieldResult<S, Name, F, null>
    >
    : Subscriber<
      F["name"],
      SourceOf<S, Name>,
      ArgsOf<S, F>,
      S["context"],
      FieldResult<S, Name, F, null | undefined | void>
    >;

type FunctionOf<S extends AnySchema, Name, F extends Field> =
  IsStrictlyNullable<S, Name, F> extends true ? NullableResolver<
      SourceOf<S, Name>,
      ArgsOf<S, F>,
      S["context"],
      FieldResult<S, Name, F, null>
    >
    : Resolver<
      SourceOf<S, Name>,
      ArgsOf<S, F>,
      S["context"],
      FieldResult<S, Name, F, null | undefined | void>
    >;

type WithObjectForm<Resolve> = Resolve | { resolve: Resolve };

/** Which forms a field's resolver may take. A type that allows `{ resolve }` cannot be called. */
export type Forms = "function" | "function or object";

export type FieldResolver<S extends AnySchema, Name, F, Allowed extends Forms> =
  F extends Field ? Name extends S["subscription"] ? SubscriberOf<S, Name, F>
    : Allowed extends "function" ? FunctionOf<S, Name, F>
    : WithObjectForm<FunctionOf<S, Name, F>>
    : never;

// The resolvers of a type that do not belong to a field.

import type { GraphQLResolveInfo } from "graphql";
import type { ResultNamed } from "./_results.ts";
import type { AnySchema, PossibleTypes, TypeNamed } from "../schema/_schema.ts";
import type { SourceOf } from "./_sources.ts";
import type { Ignored, NameToken } from "../parse/_tokens.ts";
import type { NamedValue, ObjectOf } from "../schema/_value_types.ts";

type Awaitable<Value> = Value | PromiseLike<Value>;

/** The names at the top of a field set, such as `id org { id }`. */
type TopNames<Text, Depth extends 0[] = [], Names = never> = Text extends
  `{${infer Rest}` ? TopNames<Ignored<Rest>, [...Depth, 0], Names>
  : Text extends `}${infer Rest}` ? TopNames<
      Ignored<Rest>,
      Depth extends [0, ...infer Less extends 0[]] ? Less : [],
      Names
    >
  : NameToken<Text> extends [infer Name, infer Rest] ? Name extends "" ? Names
    : TopNames<Rest, Depth, Depth extends [] ? Names | Name : Names>
  : never;

/** The fields of a type's `@key`, if it has exactly one. */
type KeyNames<
  Directives,
  Keys = Extract<Directives, `key ${string}`>,
  All = Keys,
> = Keys extends `key ${infer Fields}`
  ? [All] extends [Keys] ? TopNames<Ignored<Fields>> : never
  : never;

type WithKeys<Value, Keys> = [Keys] extends [never] ? unknown
  : Required<Pick<Value, Keys & keyof Value>>;

/** What a subgraph receives for an entity: its name and its keys. */
type Reference<S extends AnySchema, Name> =
  & { __typename: Name }
  & Partial<NamedValue<S, Name, "client">>
  & WithKeys<
    ObjectOf<S, TypeNamed<S, Name>["fields"], "as written", "client">,
    KeyNames<TypeNamed<S, Name>["directives"]>
  >;

export interface Hooks<S extends AnySchema, Name> {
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
    reference: Reference<S, Name>,
    context: S["context"],
    info: GraphQLResolveInfo,
  ): Awaitable<ResultNamed<S, Name> | Error | null | undefined>;
}

export interface HookNames {
  type: "__isTypeOf" | "__resolveReference";
  interface: "__resolveType" | "__resolveReference";
  union: "__resolveType";
}

// The resolvers of each kind of type, and the map of them all.

import type { ValueNode } from "graphql";
import type { FieldResolver, Forms } from "./_field_resolvers.ts";
import type { ObjectMember } from "./_object_members.ts";
import type { HookNames, Hooks } from "./_hooks.ts";
import type { AnyType } from "../schema/_named_type.ts";
import type { AnySchema, At, TypeNamed } from "../schema/_schema.ts";
import type {
  FieldsByName,
  InputValue,
  Keys,
  NamedValue,
  NamesOf,
} from "../schema/_value_types.ts";

type CompositeResolvers<
  S extends AnySchema,
  Name,
  T extends AnyType,
  Hook,
  Allowed extends Forms,
> = Keys<T["docs"], never, NamesOf<T["fields"]> | Hook> extends infer Shape ? {
    [Key in keyof Shape]: Key extends keyof Hooks<S, Name> ? Hooks<S, Name>[Key]
      :
        | FieldResolver<S, Name, At<FieldsByName<T["fields"]>, Key>, Allowed>
        | ObjectMember<Key>;
  }
  : never;

/**
 * graphql's `ValueNode`.
 * @internal
 */
type LiteralNode = ValueNode;

/** A scalar's functions, or a `GraphQLScalarType`. */
export type ScalarResolvers<Value, Output = Value> =
  | { readonly name: string; toConfig(): object }
  | {
    /** Converts a resolver's result to JSON. */
    serialize?(value: Output): unknown;
    /** Converts a variable to the value that resolvers get. */
    parseValue?(input: unknown): Value;
    /** Converts a literal in a query to the value that resolvers get. */
    parseLiteral?(node: LiteralNode): Value;
    /** The name of `serialize` in graphql 17. */
    coerceOutputValue?(value: Output): unknown;
    /** The name of `parseValue` in graphql 17. */
    coerceInputValue?(input: unknown): Value;
    /** The name of `parseLiteral` in graphql 17. */
    coerceInputLiteral?(node: LiteralNode): Value;
    /** Converts a variable to a literal, in graphql 17. */
    valueToLiteral?(input: unknown): LiteralNode | undefined;
  };

/** What an enum's name may map to. Arguments have the type in `sources`, or else the names. */
type EnumValue<S extends AnySchema, Name, Names> = Name extends
  keyof S["sources"] ? S["sources"][Name]
  : S["strict"] extends true ? Names
  : unknown;

type EnumResolvers<S extends AnySchema, Name, T extends AnyType> =
  Keys<T["docs"], never, T["names"]> extends infer Shape
    ? { [Key in keyof Shape]: EnumValue<S, Name, T["names"]> }
    : never;

type TypeResolvers<
  S extends AnySchema,
  Name,
  T extends AnyType,
  Allowed extends Forms,
> = T["kind"] extends "scalar" ? ScalarResolvers<
    InputValue<S, Name, "resolver">,
    NamedValue<S, Name, "resolver">
  >
  : T["isRead"] extends false ? unknown
  : T["kind"] extends "enum" ? EnumResolvers<S, Name, T>
  : T["kind"] extends keyof HookNames
    ? CompositeResolvers<S, Name, T, HookNames[T["kind"]], Allowed>
  : never;

/**
 * The resolvers of each type that can have any. The condition only hides this
 * alias from a user's declaration file.
 * @internal
 */
export type ResolverMap<S extends AnySchema, Allowed extends Forms> = S extends
  unknown ? {
    // Without the `infer`, the compiler explores every type of a generic schema, without end.
    [Key in S["outputs"] & string]?: Key extends infer Name extends string
      ? TypeResolvers<S, Name, TypeNamed<S, Name>, Allowed>
      : never;
  }
  : never;

// A listed error that a resolver throws becomes the member of the field's union.

import {
  defaultFieldResolver,
  defaultTypeResolver,
  type GraphQLFieldResolver,
  type GraphQLTypeResolver,
} from "graphql";
import { errorAsData } from "../../errors/internal.ts";
import type { ErrorClass, ErrorClasses } from "../../errors/mod.ts";
import { peek } from "../../internal/attempt.ts";
import { classesOf } from "../../internal/classes.ts";
import { isFunction, isThenable } from "../../internal/guards.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { CONFIG_KEY } from "../model/_options.ts";
import type { Node } from "../read/_tree_values.ts";
import type { Resolvable } from "./_resolvable.ts";

type FieldResolver = GraphQLFieldResolver<unknown, unknown>;
type TypeResolver = GraphQLTypeResolver<unknown, unknown>;

/** The listed classes in one union, each before its ancestors. */
type Members = [name: string, type: ErrorClass][];

/** The type of each value that was made from an error. */
const errorTypes = new WeakMap<object, string>();

function asMember(thrown: unknown, members: Members): object | undefined {
  const data = errorAsData(thrown);
  const member = data && members.find(([, type]) => data.error instanceof type);
  if (!member) return undefined;
  errorTypes.set(data.value, member[0]);
  return data.value;
}

function catching(resolve: FieldResolver, members: Members): FieldResolver {
  const onThrown = (thrown: unknown): object => {
    const value = asMember(thrown, members);
    if (!value) throw thrown;
    return value;
  };
  // graphql treats a returned error as a thrown one.
  const onResult = (result: unknown): unknown =>
    result instanceof Error ? onThrown(result) : result;
  return (source, args, context, info) => {
    let result: unknown;
    try {
      result = resolve(source, args, context, info);
    } catch (thrown) {
      return onThrown(thrown);
    }
    return isThenable(result)
      ? result.then(onResult, onThrown)
      : onResult(result);
  };
}

/** Wraps a field's resolver, which may be a function, an object or missing. */
function catchingIn(given: unknown, members: Members): unknown {
  if (given === undefined || isFunction(given)) {
    return catching((given ?? defaultFieldResolver) as FieldResolver, members);
  }
  const resolve = peek(given, "resolve") ?? defaultFieldResolver;
  return {
    ...given as object,
    resolve: catching(resolve as FieldResolver, members),
  };
}

function resolvingErrors(given: unknown, others: string[]): TypeResolver {
  const ofOne: TypeResolver = () => others[0];
  const resolveOther = given as TypeResolver | undefined ??
    (others.length === 1 ? ofOne : defaultTypeResolver);
  return (value, context, info, type) =>
    errorTypes.get(value as object) ?? resolveOther(value, context, info, type);
}

function depthOf(type: ErrorClass): number {
  return classesOf(type.prototype).length;
}

/** The listed classes of each union that holds any. */
function errorUnions(
  errors: ErrorClasses,
  types: Map<string, Resolvable>,
): Map<string, Members> {
  const nearestFirst = Object.entries(errors).sort(([, a], [, b]) =>
    depthOf(b) - depthOf(a)
  );
  const unions = new Map<string, Members>();
  for (const [name, { kind, possibleTypes }] of types) {
    if (kind !== "union") continue;
    const members = nearestFirst.filter(([it]) => possibleTypes.includes(it));
    if (members.length > 0) unions.set(name, members);
  }
  return unions;
}

/** Refuses a listed class that no union holds. */
export function checkListedErrors(
  errors: ErrorClasses,
  types: Map<string, Resolvable>,
  diagnostics: Diagnostics,
): void {
  const unions = [...types.values()].filter((it) => it.kind === "union");
  const held = new Set(unions.flatMap((it) => it.possibleTypes));
  for (const name of Object.keys(errors).filter((it) => !held.has(it))) {
    diagnostics.add(
      ...types.get(name)?.place ??
        [{ path: [CONFIG_KEY], model: "" }, undefined],
      `'${name}' is among the errors, and no union holds it.`,
      "Make a type of that name a member of a union, or take it out of errors.",
    );
  }
}

/** Wraps the resolvers of each union that holds errors, and of the fields that return it. */
export function withErrorsAsData(
  resolvers: Map<string, Node>,
  errors: ErrorClasses,
  types: Map<string, Resolvable>,
): Map<string, Node> {
  const unions = errorUnions(errors, types);
  const all = new Map(resolvers);
  for (const [name, { kind, fields, possibleTypes }] of types) {
    const own = new Map(Object.entries(resolvers.get(name) ?? {}));
    const caught = kind === "type"
      ? fields.filter((it) => !it.isList && unions.has(it.returns))
      : [];
    for (const field of caught) {
      own.set(
        field.name,
        catchingIn(own.get(field.name), unions.get(field.returns)!),
      );
    }
    if (unions.has(name)) {
      const others = possibleTypes.filter((it) => !Object.hasOwn(errors, it));
      own.set(
        "__resolveType",
        resolvingErrors(own.get("__resolveType"), others),
      );
    }
    if (caught.length > 0 || unions.has(name)) {
      all.set(name, Object.fromEntries(own));
    }
  }
  return all;
}

// Every object has `constructor`, `toString` and the like, and a field may have such a name.

import { defaultFieldResolver, type GraphQLFieldResolver } from "graphql";
import { peek } from "../../internal/attempt.ts";
import { isFunction, isObject } from "../../internal/guards.ts";
import type { Node } from "../read/_tree_values.ts";
import type { Resolvable } from "./_resolvable.ts";

/** Whether an object or its class defines a key, which it then does not get for being an object. */
function defines(value: unknown, key: string): boolean {
  if (!isObject(value) || !(key in value)) return false;
  if (Object.hasOwn(value, key)) return true;
  if (key === "constructor") return !isFunction(value[key]);
  return value[key] !== peek(Object.prototype, key);
}

/** The members of a class's instance that have these names. A method keeps its `this`. */
export function membersOf(instance: Node, names: string[]): Node {
  const entries = names.filter((it) => defines(instance, it)).map((name) => {
    const value = instance[name];
    return [name, typeof value === "function" ? value.bind(instance) : value];
  });
  return Object.fromEntries(entries);
}

const readDefined: GraphQLFieldResolver<unknown, unknown> = (
  source,
  args,
  context,
  info,
) =>
  defines(source, info.fieldName)
    ? defaultFieldResolver(source, args, context, info)
    : undefined;

/** Gives a resolver to each such field that has none. A server would call `Object` in its place. */
export function withSafeDefaults(
  resolvers: Map<string, Node>,
  types: Map<string, Resolvable>,
): Map<string, Node> {
  const all = new Map(resolvers);
  for (const [name, { kind, fields }] of types) {
    const atRisk = fields.filter((it) => it.name in Object.prototype);
    if (kind !== "type" || atRisk.length === 0) continue;
    const defaults = atRisk.map((it) => [it.name, readDefined]);
    all.set(name, { ...Object.fromEntries(defaults), ...resolvers.get(name) });
  }
  return all;
}

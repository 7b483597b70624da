// Checks each type's resolvers against that type's fields.

import { GraphQLScalarType } from "graphql";
import { peek } from "../../internal/attempt.ts";
import {
  isFunction,
  isPlainObject,
  isRecord,
  isString,
} from "../../internal/guards.ts";
import { suggest } from "../../internal/suggest.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type { Kind } from "../model/types.ts";
import {
  hintForNamedExport,
  isScalarType,
  type Node,
  whatIs,
} from "../read/_tree_values.ts";
import type { Owned } from "./_find_owners.ts";
import { membersOf } from "./_own_members.ts";
import type { Resolvable } from "./_resolvable.ts";

/** The valid resolvers of one type, each with its file. */
type ByKey = Map<string, { value: unknown; path: string[] }>;

type Problem = [message: string, hint?: string];

/** A scalar's functions in graphql 16, and those that 17 adds. */
const SCALAR_FUNCTIONS = [
  "serialize",
  "parseValue",
  "parseLiteral",
  "coerceOutputValue",
  "coerceInputValue",
  "coerceInputLiteral",
  "valueToLiteral",
];

/** The resolvers that each kind of type takes beside those of its members. */
const HOOKS: Record<Kind, string[]> = {
  type: ["__isTypeOf", "__resolveReference"],
  interface: ["__resolveType", "__resolveReference"],
  union: ["__resolveType"],
  scalar: SCALAR_FUNCTIONS,
  enum: [],
  input: [],
};

/** What messages call a member that is not a field. */
const NOUNS: Partial<Record<Kind, string>> = {
  enum: "value",
  scalar: "function",
};

/**
 * Fills in the functions that a scalar leaves out. A server copies the functions
 * onto a type that is already built, where `parseValue` would not be called for a
 * literal.
 */
function scalarFunctions(name: string, given: Node): Node {
  const type = isScalarType(given)
    ? given
    : new GraphQLScalarType({ ...given, name });
  return Object.fromEntries(
    SCALAR_FUNCTIONS.map((key) => [key, peek(type, key)]).filter(([, it]) =>
      it
    ),
  );
}

/** What is wrong with one resolver's value, if anything. */
function problemWithValue(
  key: string,
  value: unknown,
  type: Resolvable,
): string | undefined {
  if (type.kind === "enum" || isFunction(value)) return undefined;
  if (!isPlainObject(value) || !type.members.includes(key)) {
    return `is ${whatIs(value)}, and must be a function`;
  }
  const parts = Object.entries(value);
  const wrong = parts.find(([name, part]) =>
    !["subscribe", "resolve"].includes(name) || !isFunction(part)
  );
  if (parts.length > 0 && !wrong) return undefined;
  const found = wrong ? `has ${whatIs(wrong[1])} as '${wrong[0]}'` : "is empty";
  return `${found}, and must be a function or { subscribe, resolve }`;
}

function problemWithResolver(
  name: string,
  type: Resolvable,
  [key, value]: [string, unknown],
  earlierPlace: string | undefined,
): Problem | undefined {
  const hooks = HOOKS[type.kind];
  if (!type.members.includes(key) && !hooks.includes(key)) {
    const noun = NOUNS[type.kind] ?? "field";
    return [
      `'${name}' has no ${noun} '${key}'.`,
      hintForNamedExport(key, value) ??
        suggest(key, [...type.members, ...hooks]),
    ];
  }
  if (earlierPlace !== undefined) {
    return [
      `In '${name}', '${key}' also has a resolver in ${earlierPlace}.`,
      "Remove one.",
    ];
  }
  const problem = problemWithValue(key, value, type);
  return problem
    ? [`In '${name}', the resolver of '${key}' ${problem}.`]
    : undefined;
}

/** A numeric enum of TypeScript also has each name under its number. */
function isReverseKey(key: string, values: Node): boolean {
  const name = values[key];
  return isString(name) && values[name] === Number(key);
}

/** The resolvers that a class's instance has, as a plain object. Its other members are its own business. */
function fromInstance(value: unknown, { kind, members }: Resolvable): unknown {
  if (!isRecord(value) || isPlainObject(value)) return value;
  const found = membersOf(value, [...members, ...HOOKS[kind]]);
  return Object.keys(found).length > 0 ? found : value;
}

/** Adds a file's valid resolvers to those of their type, and reports the others. */
function addValid(
  { name, path, value }: Owned,
  type: Resolvable,
  valid: ByKey,
  diagnostics: Diagnostics,
): void {
  const refuse = (...problem: Problem): void =>
    diagnostics.add({ path }, undefined, ...problem);
  if (type.kind === "input") {
    return refuse(
      `'${name}' is an input type, which has no resolvers.`,
      "Remove them.",
    );
  }
  if (!isPlainObject(value)) {
    return refuse(
      `The resolvers of '${name}' are ${whatIs(value)}.`,
      "Export a plain object of functions.",
    );
  }
  for (const entry of Object.entries(value)) {
    const [key, resolver] = entry;
    if (type.kind === "enum" && isReverseKey(key, value)) continue;
    const earlier = valid.get(key);
    const place = earlier && diagnostics.fileAt(earlier.path);
    const problem = problemWithResolver(name, type, entry, place);
    if (problem) refuse(...problem);
    else valid.set(key, { value: resolver, path });
  }
}

/** The valid resolvers by type, as a server takes them. */
export function checkResolvers(
  all: Iterable<Owned>,
  types: Map<string, Resolvable>,
  diagnostics: Diagnostics,
): Map<string, Node> {
  const byType = new Map<string, ByKey>();
  /** Those scalars whose resolvers are a `GraphQLScalarType`. */
  const wholeScalars = new Map<string, Node>();
  for (const { name, path, value } of all) {
    const type = types.get(name);
    if (!type) continue;
    const isWhole = type.kind === "scalar" && isScalarType(value);
    if (isWhole) wholeScalars.set(name, value);
    const valid: ByKey = byType.get(name) ?? new Map();
    byType.set(name, valid);
    const given = isWhole
      ? scalarFunctions(name, value)
      : fromInstance(value, type);
    addValid({ name, path, value: given }, type, valid, diagnostics);
  }

  const resolvers = new Map<string, Node>();
  for (const [name, valid] of byType) {
    const [first] = valid.values();
    if (!first) continue;
    const own = Object.fromEntries(
      [...valid].map(([key, it]) => [key, it.value]),
    );
    const whole = wholeScalars.get(name);
    if (whole) {
      // A server would rename the type after a scalar of another name.
      resolvers.set(name, whole.name === name ? whole : own);
    } else if (types.get(name)!.kind === "scalar") {
      try {
        resolvers.set(name, scalarFunctions(name, own));
      } catch (error) {
        diagnostics.add(first, undefined, `${peek(error, "message")}`);
      }
    } else resolvers.set(name, own);
  }
  return resolvers;
}

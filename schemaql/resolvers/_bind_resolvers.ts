// Finds the type of each set of resolvers, and holds it to that type's fields.

import { GraphQLScalarType } from "graphql";
import { peek } from "../../internal/attempt.ts";
import { isFunction, isPlainObject } from "../../internal/guards.ts";
import { nearest, suggest } from "../../internal/suggest.ts";
import type { Found } from "../read/_collect.ts";
import type { Faults } from "../model/_faults.ts";
import type { ResolverSource } from "../model/_model.ts";
import type { SdlType } from "../read/_parse_sdl.ts";
import { isScalarType, type Node, whatIs } from "../read/_tree_values.ts";
import type { Kind } from "../model/types.ts";

/** What resolvers may be written for. */
export interface Resolvable {
  kind: Kind;
  /** Its fields or values. */
  members: string[];
  interfaces: string[];
}

/** What is known of the tree. A type that has a fault of its own is not among `types`. */
export interface ResolverTargets {
  found: Found;
  sdl: SdlType[];
  /** Nothing for a type that is not defined, or is broken. */
  typeOf(name: string): Resolvable | undefined;
  names: string[];
  /** Whether a file is missing from the tree by a fault that is already reported. */
  isBroken(path: string[]): boolean;
}

type ByKey = Map<string, { value: unknown; path: string[] }>;

/** Those of graphql 16, and those that 17 adds. */
const SCALAR_FUNCTIONS = [
  "serialize",
  "parseValue",
  "parseLiteral",
  "coerceOutputValue",
  "coerceInputValue",
  "coerceInputLiteral",
  "valueToLiteral",
];

/** What each kind of type takes beside its members. */
const HOOKS: Record<Kind, string[]> = {
  type: ["__isTypeOf", "__resolveReference"],
  interface: ["__resolveType", "__resolveReference"],
  union: ["__resolveType"],
  scalar: SCALAR_FUNCTIONS,
  enum: [],
  input: [],
};

/** What a resolver is written for, where that is no field. */
const NOUNS: Partial<Record<Kind, string>> = {
  enum: "value",
  scalar: "function",
};

/** What is wrong with one resolver's value, if anything. */
function faultOfValue(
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

/**
 * A server copies a scalar's functions onto a type that is already built, where
 * `parseValue` would not be asked about a literal. This fills in the others.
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

class Binder {
  readonly #byType = new Map<string, ByKey>();
  /** Those scalars whose resolvers are a `GraphQLScalarType`. */
  readonly #scalars = new Map<string, Node>();
  readonly #targets: ResolverTargets;
  readonly #faults: Faults;

  constructor(targets: ResolverTargets, faults: Faults) {
    this.#targets = targets;
    this.#faults = faults;
  }

  #refuse(path: string[], message: string, hint?: string): void {
    this.#faults.add({ path }, undefined, message, hint);
  }

  /** Beside SDL stand the resolvers of the file's namesake, or of several types by name. */
  addBesideSdl(
    { path, value, owner }: ResolverSource,
    written: string[],
  ): void {
    const { typeOf, names } = this.#targets;
    const namesake = owner.at(-1)!;
    const isByType = isPlainObject(value) &&
      Object.keys(value).some((key) =>
        typeOf(key) && !typeOf(namesake)?.members.includes(key)
      );
    if (written.includes(namesake) && !isByType) {
      return this.add(namesake, path, value);
    }
    if (!isPlainObject(value)) {
      return this.#refuse(
        path,
        `The resolvers are ${whatIs(value)}.`,
        "Export them by type: { Query: { … } }.",
      );
    }
    for (const [name, own] of Object.entries(value)) {
      if (names.includes(name)) {
        this.add(name, path, own);
      } else {
        this.#refuse(path, `There is no type '${name}'.`, suggest(name, names));
      }
    }
  }

  add(name: string, path: string[], value: unknown): void {
    const type = this.#targets.typeOf(name);
    if (!type) return;
    if (type.kind === "input") {
      return this.#refuse(
        path,
        `'${name}' is an input type, which has no resolvers.`,
        "Remove them.",
      );
    }
    if (type.kind === "scalar" && isScalarType(value)) {
      this.#scalars.set(name, value);
      return this.add(name, path, scalarFunctions(name, value));
    }
    if (!isPlainObject(value)) {
      return this.#refuse(
        path,
        `The resolvers of '${name}' are ${whatIs(value)}.`,
        "Export a plain object of functions.",
      );
    }
    const byKey: ByKey = this.#byType.get(name) ?? new Map();
    this.#byType.set(name, byKey);
    for (const [key, resolver] of Object.entries(value)) {
      const fault = this.#faultOf(name, type, key, resolver);
      if (fault) this.#refuse(path, ...fault);
      else byKey.set(key, { value: resolver, path });
    }
  }

  #faultOf(
    name: string,
    type: Resolvable,
    key: string,
    value: unknown,
  ): [message: string, hint?: string] | undefined {
    const hooks = HOOKS[type.kind];
    if (!type.members.includes(key) && !hooks.includes(key)) {
      const noun = NOUNS[type.kind] ?? "field";
      return [
        `'${name}' has no ${noun} '${key}'.`,
        suggest(key, [...type.members, ...hooks]),
      ];
    }
    const earlier = this.#byType.get(name)!.get(key);
    if (earlier) {
      const place = this.#faults.fileAt(earlier.path);
      return [
        `In '${name}', '${key}' also has a resolver in ${place}.`,
        "Remove one.",
      ];
    }
    const fault = faultOfValue(key, value, type);
    return fault
      ? [`In '${name}', the resolver of '${key}' ${fault}.`]
      : undefined;
  }

  #own(name: string): [string, unknown][] {
    return [...this.#byType.get(name) ?? []].map((
      [key, { value }],
    ) => [key, value]);
  }

  /** A server never calls the resolver of an interface's field, so its types get it. */
  #inherited({ kind, interfaces }: Resolvable): [string, unknown][] {
    if (kind !== "type") return [];
    return interfaces.flatMap((it) => this.#own(it)).filter(([key]) =>
      !key.startsWith("__")
    );
  }

  #forScalar(name: string, given: Node): Node | undefined {
    const whole = this.#scalars.get(name);
    // A server would rename the type after a scalar of another name.
    if (whole) return whole.name === name ? whole : given;
    try {
      return scalarFunctions(name, given);
    } catch (error) {
      const [first] = this.#byType.get(name)!.values();
      this.#refuse(first!.path, `${peek(error, "message")}`);
      return undefined;
    }
  }

  result(): Record<string, Node> {
    const { names, typeOf } = this.#targets;
    const entries = names.flatMap((name) => {
      const type = typeOf(name);
      const pairs = type ? [...this.#inherited(type), ...this.#own(name)] : [];
      if (pairs.length === 0) return [];
      const own = Object.fromEntries(pairs);
      return [[
        name,
        type!.kind === "scalar" ? this.#forScalar(name, own) : own,
      ]];
    });
    return Object.fromEntries(entries);
  }
}

/** The resolvers of a tree, by type, as a server takes them. */
export function bindResolvers(
  targets: ResolverTargets,
  faults: Faults,
): Record<string, Node> {
  const { found, sdl, isBroken } = targets;
  if (found.resolvers.length === 0) return {};
  const keyOf = (path: string[]): string => JSON.stringify(path);
  const models = new Map(found.sources.map((it) => [keyOf(it.path), it.name]));
  const files = new Map(
    found.sdl.map((it) => [keyOf(it.path), [] as string[]]),
  );
  for (const { file, name } of sdl) files.get(keyOf(file.path))?.push(name);

  const binder = new Binder(targets, faults);
  for (const resolvers of found.resolvers) {
    const { path, value, owner, beside } = resolvers;
    const name = models.get(keyOf(owner));
    const written = files.get(keyOf(owner));
    if (name !== undefined) binder.add(name, path, value);
    else if (isBroken(owner) || faults.isFull) continue;
    else if (written) binder.addBesideSdl(resolvers, written);
    else {
      const stem = path.at(-1)!.replace(/\.resolvers$/, "");
      const meant = nearest(
        stem,
        beside.filter((it) => it !== stem && !it.endsWith(".resolvers")),
      );
      faults.add(
        { path },
        undefined,
        `These resolvers have no type: there is no '${stem}' beside them.`,
        meant
          ? `Did you mean '${meant}.resolvers'?`
          : "Name the file after its type's, and put the two in one folder.",
      );
    }
  }
  return binder.result();
}

// The rules of completeness that need no types. They have the names that they have in
// inference/complete/_rules.ts.

import { peek } from "../../internal/attempt.ts";
import type { Merged } from "../merge/_merge_types.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { rootsOf } from "../model/_plain_sdl.ts";
import type { SchemaQLOptions } from "../model/types.ts";
import type { Node } from "../read/_tree_values.ts";
import type { Place, Resolvable } from "./_resolvable.ts";

/** A resolver that the schema needs and lacks. */
export interface Gap {
  /** As `knownGaps` lists it: `Query.me`, or the name of a union. */
  name: string;
  needs: string;
  hint: string;
  place: Place;
}

/** The resolver of one field or enum value, if it has one. */
export function resolverOf(
  resolvers: Map<string, Node>,
  type: string,
  member: string,
): unknown {
  const own = resolvers.get(type) ?? {};
  return Object.hasOwn(own, member) ? own[member] : undefined;
}

/** A field of a root type, with its resolver. */
interface RootField {
  name: string;
  place: Place;
  resolver: unknown;
}

function rootFieldNeeds(fields: RootField[]): Gap[] {
  return fields
    .filter((it) =>
      typeof it.resolver !== "function" && !peek(it.resolver, "resolve")
    )
    .map(({ name, place }) => ({
      name,
      place,
      needs: "a resolver",
      hint: "Add one to the resolvers beside this file.",
    }));
}

function subscriptionNeeds(fields: RootField[]): Gap[] {
  return fields
    .filter((it) => !peek(it.resolver, "subscribe"))
    .map(({ name, place }) => ({
      name,
      place,
      needs: "subscribe",
      hint: "Give it { subscribe } as its resolver.",
    }));
}

function mayBeError(name: string, types: Map<string, Resolvable>): boolean {
  return name.endsWith("Error") ||
    !!types.get(name)?.members.includes("message");
}

function* abstractTypeNeeds(
  { errors = {}, requireTypename }: SchemaQLOptions,
  types: Map<string, Resolvable>,
  resolvers: Map<string, Node>,
): Generator<Gap> {
  if (requireTypename) return;
  const returned = new Set(
    [...types.values()].flatMap((it) =>
      it.fields.map(({ returns }) => returns)
    ),
  );
  for (const [name, { kind, possibleTypes, place }] of types) {
    const isAbstract = kind === "union" || kind === "interface";
    if (
      !isAbstract || !place || !returned.has(name) ||
      resolvers.get(name)?.__resolveType
    ) continue;
    // An error is resolved by its class, so a single other member needs no test.
    const others = possibleTypes.filter((it) =>
      kind !== "union" || !Object.hasOwn(errors, it)
    );
    if (others.length === 1 && possibleTypes.length > 1) continue;
    const untested = others.find((it) => !resolvers.get(it)?.__isTypeOf);
    if (untested === undefined) continue;
    const unlisted = kind === "union" &&
      others.find((it) => mayBeError(it, types));
    const orListed = unlisted
      ? ` If '${unlisted}' is an error class, list it in errors.`
      : "";
    yield {
      name,
      place,
      needs: "__resolveType",
      hint:
        `Or give each of its types __isTypeOf: '${untested}' has none.${orListed}`,
    };
  }
}

/** Every gap that can be found without the types. */
export function findGaps(
  { plainSdl, options }: Merged,
  types: Map<string, Resolvable>,
  resolvers: Map<string, Node>,
): Gap[] {
  const ofRoots = [...rootsOf(plainSdl)].flatMap(([operation, root]) => {
    const fields = (types.get(root)?.fields ?? []).map(({ name, place }) => ({
      name: `${root}.${name}`,
      place,
      resolver: resolverOf(resolvers, root, name),
    }));
    return operation === "subscription"
      ? subscriptionNeeds(fields)
      : rootFieldNeeds(fields);
  });
  return [...ofRoots, ...abstractTypeNeeds(options, types, resolvers)];
}

/** Reports each gap that `knownGaps` does not list. */
export function checkComplete(
  gaps: Gap[],
  knownGaps: readonly string[],
  diagnostics: Diagnostics,
): void {
  const known = new Set(knownGaps);
  for (const { name, needs, hint, place } of gaps) {
    if (known.has(name)) continue;
    diagnostics.add(...place, `${name} needs ${needs}.`, hint);
  }
}

// Under `strict`, a schema that a server gets has each resolver that it cannot do without.

import type { ErrorClasses } from "../../errors/mod.ts";
import { peek } from "../../internal/attempt.ts";
import type { Merged } from "../merge/_merge_types.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type { PlainSdl } from "../model/_plain_sdl.ts";
import type { Node } from "../read/_tree_values.ts";
import type { Resolvable } from "./_resolvable.ts";

const USUAL_ROOTS = {
  query: "Query",
  mutation: "Mutation",
  subscription: "Subscription",
};

/** The name of each operation's root type. A `schema` block replaces the usual ones. */
function rootsOf({ others }: PlainSdl): Map<string, string> {
  const isRenamed = others.some((it) => it.kind === "SchemaDefinition");
  const roots = new Map(isRenamed ? [] : Object.entries(USUAL_ROOTS));
  for (const definition of others) {
    if (!("operationTypes" in definition)) continue;
    for (const { operation, type } of definition.operationTypes ?? []) {
      roots.set(operation, type.name.value);
    }
  }
  return roots;
}

function checkRoots(
  plainSdl: PlainSdl,
  types: Map<string, Resolvable>,
  resolvers: Map<string, Node>,
  diagnostics: Diagnostics,
): void {
  for (const [operation, root] of rootsOf(plainSdl)) {
    const own = resolvers.get(root) ?? {};
    for (const { name, place } of types.get(root)?.fields ?? []) {
      const resolver = Object.hasOwn(own, name) ? own[name] : undefined;
      if (operation === "subscription") {
        if (peek(resolver, "subscribe")) continue;
        diagnostics.add(
          ...place,
          `${root}.${name} needs subscribe.`,
          "Give it { subscribe } as its resolver.",
        );
      } else if (typeof resolver !== "function" && !peek(resolver, "resolve")) {
        diagnostics.add(
          ...place,
          `${root}.${name} needs a resolver.`,
          "Add one to the resolvers beside this file.",
        );
      }
    }
  }
}

function checkAbstractTypes(
  errors: ErrorClasses,
  types: Map<string, Resolvable>,
  resolvers: Map<string, Node>,
  diagnostics: Diagnostics,
): void {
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
    // An error says which it is, and so beside errors does one other member.
    const others = possibleTypes.filter((it) =>
      kind !== "union" || !Object.hasOwn(errors, it)
    );
    if (others.length === 1 && possibleTypes.length > 1) continue;
    const unknown = others.filter((it) => !resolvers.get(it)?.__isTypeOf);
    if (unknown.length === 0) continue;
    diagnostics.add(
      ...place,
      `${name} needs __resolveType.`,
      `Or give each of its types __isTypeOf: '${unknown[0]}' has none.`,
    );
  }
}

export function checkComplete(
  { plainSdl, options }: Merged,
  types: Map<string, Resolvable>,
  resolvers: Map<string, Node>,
  diagnostics: Diagnostics,
): void {
  checkRoots(plainSdl, types, resolvers, diagnostics);
  checkAbstractTypes(options.errors ?? {}, types, resolvers, diagnostics);
}

// Each entry of `knownGaps` must still be a gap, so that the list can only shrink.

import { nearest } from "../../internal/suggest.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { CONFIG_KEY } from "../model/_options.ts";
import type { Node } from "../read/_tree_values.ts";
import { type Gap, resolverOf } from "./_check_complete.ts";
import type { Resolvable } from "./_resolvable.ts";

/**
 * Each place that can be a gap, and whether it may be one although `findGaps` did
 * not find it. Only the types know what a source lacks, or what a scalar needs.
 */
function possibleGaps(
  types: Map<string, Resolvable>,
  resolvers: Map<string, Node>,
): Map<string, boolean> {
  const places = new Map<string, boolean>();
  for (const [name, { kind, members }] of types) {
    if (kind === "input") continue;
    if (kind !== "type") places.set(name, kind === "scalar" || kind === "enum");
    if (kind === "interface") continue;
    for (const member of members) {
      const resolver = resolverOf(resolvers, name, member);
      places.set(`${name}.${member}`, resolver === undefined);
    }
  }
  return places;
}

export function checkKnownGaps(
  gaps: Gap[],
  knownGaps: readonly string[],
  types: Map<string, Resolvable>,
  resolvers: Map<string, Node>,
  diagnostics: Diagnostics,
): void {
  if (knownGaps.length === 0) return;
  const places = possibleGaps(types, resolvers);
  for (const { name } of gaps) places.set(name, true);
  const report = (message: string, hint: string): void =>
    diagnostics.add({ path: [CONFIG_KEY] }, undefined, message, hint);

  for (const entry of new Set(knownGaps)) {
    if (!places.has(entry)) {
      const meant = nearest(entry, places.keys());
      report(
        `knownGaps has '${entry}', which names nothing that takes a resolver.`,
        meant
          ? `Did you mean '${meant}'?`
          : "Name a field, as in 'Query.later', or remove the entry.",
      );
    } else if (!places.get(entry)) {
      report(`knownGaps has '${entry}', which is not a gap.`, "Remove it.");
    }
  }
}

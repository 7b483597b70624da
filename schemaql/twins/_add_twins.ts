import { type Entry, isOutside, placeOf } from "../merge/_group_by_name.ts";
import { checkRepeats } from "../merge/_merge_parts.ts";
import type { Merged } from "../merge/_merge_types.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { isRoot, type Type } from "../model/_model.ts";
import {
  derivePatch,
  deriveTwins,
  type KindOf,
  withoutInputDirectives,
} from "./_derive.ts";
import { usedNames } from "./_used.ts";

/** A schema with its generated input types (`InputX`, its "twin", and `PatchX`), in `kinds` too. */
export interface Twinned extends Merged {
  /** The models in printing order, each followed by its generated input types. */
  types: Type[];
  /** Each `InputX`, by the name of its object type. */
  twins: Map<string, Type>;
  kindOf: KindOf;
}

/** Returns whether SDL extends this generated type. Refuses the type if its name is taken. */
function claimTwinName(
  { source }: Type,
  taken: Entry,
  diagnostics: Diagnostics,
): boolean {
  const { name, kind, base, sources } = taken;
  if (!base) {
    const isExtended = kind === "input" && sources.length === 0;
    if (isExtended) taken.base = source;
    return isExtended;
  }
  const owner = isOutside(base)
    ? "a definition given with --with"
    : placeOf(base, diagnostics);
  diagnostics.add(
    source,
    undefined,
    `The name '${name}' of this type's twin is taken by ${owner}.`,
    "Rename one of them, or give this one input: false.",
  );
  return false;
}

export function addTwins(merged: Merged, diagnostics: Diagnostics): Twinned {
  const { models, entries, kinds, plainSdl: { locations } } = merged;
  const kindOf: KindOf = (name) =>
    kinds.get(name) ??
      (isRoot(name) && !entries.has(name) ? "type" : undefined);
  const twins = deriveTwins(models, kindOf, locations);

  const derived = new Map<Type, Type[]>();
  for (const type of models) {
    const twin = twins.get(type.name);
    if (twin) {
      derived.set(
        type,
        type.source.hasPatch ? [twin, derivePatch(type, twin)] : [twin],
      );
    }
  }
  const used = merged.options.twins === "used"
    ? usedNames(merged, twins, [...derived.values()].flat())
    : undefined;

  const types = models.flatMap((type) => {
    const twin = twins.get(type.name);
    if (!twin) return type;
    const printed = derived.get(type)!.filter((it) =>
      !used || used.has(it.name)
    );
    for (const it of printed) {
      if (!kinds.has(it.name)) kinds.set(it.name, it.kind);
      const entry = entries.get(it.name);
      if (!entry) continue;
      const isExtended = claimTwinName(it, entry, diagnostics);
      if (isExtended) checkRepeats(entry, [it], diagnostics);
    }
    return [withoutInputDirectives(type, twin, locations), ...printed];
  });
  return { ...merged, types, twins, kindOf };
}

import type { Merged } from "../merge/_merge_types.ts";
import type { Kind } from "../model/types.ts";

/** What resolvers may be written for. */
export interface Resolvable {
  kind: Kind;
  /** Its fields or values. */
  members: string[];
  interfaces: string[];
}

/** Each type that is defined and has no fault of its own, by its name. */
export function resolvables(
  { entries, models, broken, plainSdl }: Merged,
): Map<string, Resolvable> {
  const types = new Map<string, Resolvable>();
  if (!plainSdl.isWhole) return types;
  const byName = new Map(models.map((it) => [it.name, it]));
  for (const { name, kind, sdl } of entries.values()) {
    if (broken.has(name)) continue;
    const model = byName.get(name);
    types.set(name, {
      kind,
      members: [
        ...model?.members.map((it) => it.name) ?? [],
        ...sdl.flatMap((it) => it.members.map(({ value }) => value)),
      ],
      interfaces: [
        ...model?.others.map((it) => it.name) ?? [],
        ...sdl.flatMap((it) => it.interfaces),
      ],
    });
  }
  return types;
}

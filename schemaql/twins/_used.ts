import { visit } from "graphql";
import type { Merged } from "../merge/_merge_types.ts";
import { twinName, type Type } from "../model/_model.ts";

/** The names that models and plain SDL refer to. As an input, the object type `X` is `InputX`. */
function referredTo(
  { models, plainSdl, entries }: Merged,
  twins: Map<string, Type>,
): Set<string> {
  const names = new Set<string>();
  // A hand-written type takes precedence over a generated type of the same name.
  const add = (name: string): void => {
    if (!entries.get(name)?.base) names.add(name);
  };
  const addInput = (name: string): void => {
    if (twins.has(name)) names.add(twinName(name));
    else add(name);
  };
  for (const { kind, members } of models) {
    for (const { type, args } of members) {
      for (const arg of args) addInput(arg.type!.name);
      if (!type) continue;
      if (kind === "input") addInput(type.name);
      else add(type.name);
    }
  }
  for (const definition of plainSdl.files.flatMap((it) => it.definitions)) {
    visit(definition, { NamedType: ({ name }) => add(name.value) });
  }
  // An extension needs its base.
  for (const name of entries.keys()) add(name);
  return names;
}

/** The generated input types that something refers to, directly or through another. */
export function usedNames(
  merged: Merged,
  twins: Map<string, Type>,
  derived: Type[],
): Set<string> {
  if (derived.length === 0) return new Set();
  const byName = new Map(derived.map((it) => [it.name, it]));
  const used = referredTo(merged, twins);
  for (const name of used) {
    for (const { type } of byName.get(name)?.members ?? []) {
      used.add(type!.name);
    }
  }
  return used;
}

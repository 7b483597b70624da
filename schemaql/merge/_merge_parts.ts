import type { Diagnostics } from "../model/_diagnostics.ts";
import { type Entry, isSource, placeOf } from "./_group_by_name.ts";
import type { Source, Type } from "../model/_model.ts";
import type { SdlType } from "../model/_plain_sdl.ts";

/** Refuses a field, a value or a member that two parts of one type both have. */
export function checkRepeats(
  entry: Entry,
  parts: Type[],
  diagnostics: Diagnostics,
): void {
  if (parts.length + entry.sdl.length < 2) return;
  const first = new Map<string, Source | SdlType>();
  const repeat = (name: string, part: Source | SdlType): string | undefined => {
    const earlier = first.get(name) ?? part;
    first.set(name, earlier);
    // A repeat within one part is reported with that part.
    if (earlier === part) return undefined;
    return `'${entry.name}.${name}' is also defined in ${
      placeOf(earlier, diagnostics)
    }.`;
  };
  const hint = "Remove or rename one.";

  for (const part of entry.sdl) {
    for (const name of part.members) {
      const message = repeat(name.value, part);
      if (message) diagnostics.addAt(name, message, hint);
    }
  }
  for (const { source, kind, members, others } of parts) {
    for (const { name, at } of kind === "union" ? others : members) {
      const message = repeat(name, source);
      if (message) diagnostics.add(source, at, message, hint);
    }
  }
}

/** Merges the models of one type. */
export function mergeParts(entry: Entry, parts: Type[]): Type {
  const first = parts[0]!;
  const extendsSdl = !entry.base || !isSource(entry.base);
  if (parts.length === 1) return extendsSdl ? { ...first, extendsSdl } : first;

  const sources = parts.map((it) => it.source);
  const descriptions = new Set(
    sources.map((it) => it.description).filter(Boolean),
  );
  const others = new Map(
    parts.flatMap((it) => it.others).map((it) => [it.name, it]),
  );
  return {
    ...first,
    source: {
      ...first.source,
      description: [...descriptions].join("\n\n"),
      hasPatch: sources.some((it) => it.hasPatch),
    },
    extendsSdl,
    members: parts.flatMap((it) => it.members),
    others: [...others.values()],
    directives: parts.flatMap((it) => it.directives),
  };
}

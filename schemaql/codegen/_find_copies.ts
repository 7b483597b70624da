// Another tool often writes the whole schema to one file, beside the files that it came from.

import type { PlainSdl, SdlFile } from "../model/_plain_sdl.ts";

/** How much of the other files a copy must repeat. An old copy lacks some of it. */
const LEAST_SHARE = 0.75;

/** Words in the path or in the first line of a file that a tool wrote. */
const GENERATED = /generated|\b(gen|dist|build|out)\b|do not edit/i;

/** The types and fields of each file. */
function placesByFile({ types }: PlainSdl): Map<SdlFile, Set<string>> {
  const places = new Map<SdlFile, Set<string>>();
  for (const { file, name, kind, members } of types) {
    if (file.isOutside || kind === "scalar") continue;
    if (!places.has(file)) places.set(file, new Set());
    const own = places.get(file)!.add(name);
    for (const { value } of members) own.add(`${name}.${value}`);
  }
  return places;
}

function looksGenerated({ path, model }: SdlFile): boolean {
  return GENERATED.test(`${path.join("/")} ${model.split("\n", 1)[0]}`);
}

/**
 * The paths of the files that repeat all the others. There are several if they are
 * copies of each other, and nothing tells which a tool wrote.
 */
export function findCopies(plainSdl: PlainSdl): string[] {
  const files = placesByFile(plainSdl);
  const counts = new Map<string, number>();
  for (const place of [...files.values()].flatMap((it) => [...it])) {
    counts.set(place, (counts.get(place) ?? 0) + 1);
  }
  const copies = [...files].filter(([, own]) => {
    const repeated = [...own].filter((it) => counts.get(it)! > 1).length;
    const elsewhere = counts.size - own.size + repeated;
    return repeated > 0 &&
      repeated >= LEAST_SHARE * Math.max(elsewhere, own.size);
  }).map(([file]) => file);
  const generated = copies.filter(looksGenerated);
  const isOneKnown = generated.length > 0 && generated.length < copies.length;
  return (isOneKnown ? generated : copies).map((it) => it.path.join("/"));
}

import { nearest } from "../../internal/suggest.ts";
import { type Entry, refusePart } from "../merge/_group_by_name.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";

/** Refuses each extension of a type that nothing defines. */
export function checkBases(
  entries: Map<string, Entry>,
  broken: Set<string>,
  diagnostics: Diagnostics,
): void {
  for (const { name, base, sources, sdl } of entries.values()) {
    if (base || broken.has(name) || diagnostics.isFull) continue;
    const meant = nearest(
      name,
      [...entries.keys()].filter((it) => entries.get(it)!.base),
    );
    for (const part of [...sources, ...sdl]) {
      refusePart(
        part,
        diagnostics,
        `Nothing defines '${name}', which this extends.`,
        meant
          ? `Did you mean '${meant}'?`
          : "Define it, or give its definition by `with`.",
      );
    }
  }
}

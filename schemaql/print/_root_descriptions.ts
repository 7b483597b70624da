// A root type may be written in several files. All but one are printed as
// extensions, which can have no description, so the definition takes them all.

import { isRoot, type Type } from "../model/_model.ts";
import type { SdlType } from "../model/_plain_sdl.ts";

export function descriptionIn({ node }: SdlType): string {
  return "description" in node ? node.description?.value ?? "" : "";
}

/**
 * The whole description of each root type that the tree's plain SDL defines.
 *
 * @param sdlTypes The types of the tree's own SDL.
 * @param models The models whose descriptions count.
 */
export function rootDescriptions(
  sdlTypes: SdlType[],
  models: Type[],
): Map<string, string> {
  const roots = sdlTypes.filter((it) => isRoot(it.name));
  const definitions = roots.filter((it) => !it.isExtension);
  return new Map(definitions.map(({ name }) => {
    const all = new Set([
      ...roots.filter((it) => it.name === name).map(descriptionIn),
      models.find((it) => it.name === name)?.source.description,
    ]);
    return [name, [...all].filter(Boolean).join("\n\n")];
  }));
}

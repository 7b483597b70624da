// Reads an index that is already there, which any release may have written.

import { attempt } from "../../internal/attempt.ts";
import { isSameCode } from "./generated.ts";

function withoutToolComments(text: string): string {
  return text.replace(/^(\/\* eslint.*|\/\/ prettier-ignore)\n/gm, "");
}

/** An index with `string` as the type of each SDL file. */
function withoutSdlTypes(text: string): string {
  return text
    .replace(/\ninterface Sdl\d+ \{\n[^]*?\n\}\n/g, "")
    .replace(/ & \{ "~sdl"\?:\n[^]*?\n *\}/g, "");
}

/** Earlier releases typed an SDL file as a union of strings, or not at all. */
function hasDeclarations(text: string): boolean {
  return /"~sdl"\?:\n *Sdl\d+\n/.test(text);
}

/**
 * Whether an index is up to date. An index that an earlier release wrote for the
 * same files is up to date too, as long as it gives the same types.
 *
 * @param hasConfig Whether the folder has a `schema.config.*`, and so needs SDL types.
 */
export function isIndexCurrent(
  existing: string,
  wanted: string,
  hasConfig: boolean,
): boolean {
  const old = withoutToolComments(existing);
  const fresh = withoutToolComments(wanted);
  if (hasDeclarations(old)) return isSameCode(old, fresh);
  const lacksSdlTypes = hasDeclarations(fresh) && !old.includes('"~sdl"?:\n');
  if (hasConfig && lacksSdlTypes) return false;
  return isSameCode(withoutSdlTypes(old), withoutSdlTypes(fresh));
}

/** A line of the default export, with its indent, its key, and the constant that it starts with. */
const TREE_LINE =
  /^( +)\[?("(?:[^"\\]|\\.)*"|[\w$]+)\]?: (?:merge\()?(m\d+)?/gm;

/** The place in the tree of each text that an index embeds, as keys joined by `/`. */
function embeddedPlaces(index: string): Set<string> {
  const texts = index.match(/(?<=^const )m\d+(?= =\s+["'])/gm) ?? [];
  const tree = /^export default [^]*?^\}/m.exec(index)?.[0] ?? "";
  const keys: string[] = [];
  const places = new Set<string>();
  for (const [, indent = "", key = "", name] of tree.matchAll(TREE_LINE)) {
    keys.length = Math.ceil(indent.length / 2) - 1;
    keys.push(attempt(() => `${JSON.parse(key)}`) ?? key);
    if (texts.some((it) => it === name)) places.add(keys.join("/"));
  }
  return places;
}

/** Those of some SDL files that an index embeds. Their paths are relative to its folder. */
export function embeddedAmong(files: string[], index: string): string[] {
  const places = embeddedPlaces(index);
  return files.filter((file) => {
    const place = file.replace(/\.\w+$/, "");
    return places.has(place) || places.has(place.replace(/\/(index|mod)$/, ""));
  });
}

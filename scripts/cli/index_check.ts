// Decides whether `barback index --check` accepts an existing index.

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

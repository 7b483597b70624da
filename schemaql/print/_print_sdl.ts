import { isTypeExtensionNode } from "graphql";
import { isRoot } from "../model/_model.ts";
import type { SdlFile, SdlType } from "../model/_plain_sdl.ts";

/** The start of a root type, as it must be written to merge with the others. */
function reworded({ node, isExtension }: SdlType): string {
  if (!isExtension) return "type ";
  // An extension can have no description.
  const description = "description" in node ? node.description?.value : "";
  const lines = description ? description.split(/\r\n?|\n/) : [];
  return `${lines.map((it) => `# ${it}\n`).join("")}extend type `;
}

/** A file as it was written, less its repeats. One root type is defined, and the others extend it. */
export function printSdl(
  { model, repeats }: SdlFile,
  types: SdlType[],
): string {
  const edits = repeats.map(({ loc }) => ({
    start: loc!.start,
    end: loc!.end,
    text: "",
  }));
  for (const type of types) {
    const { node, name, isExtension } = type;
    if (!isRoot(name) || isExtension === isTypeExtensionNode(node)) continue;
    edits.push({
      start: node.loc!.start,
      end: node.name.loc!.start,
      text: reworded(type),
    });
  }

  let printed = "";
  let from = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    printed += model.slice(from, start) + text;
    from = end;
  }
  printed += model.slice(from);
  return printed.endsWith("\n") ? printed : `${printed}\n`;
}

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

/** A file as it was written, but that one root type is defined and the others extend it. */
export function printSdl({ model }: SdlFile, types: SdlType[]): string {
  let printed = "";
  let from = 0;
  for (const type of types) {
    const { node, name, isExtension } = type;
    if (!isRoot(name) || isExtension === isTypeExtensionNode(node)) continue;
    printed += model.slice(from, node.loc!.start) + reworded(type);
    from = node.name.loc!.start;
  }
  printed += model.slice(from);
  return printed.endsWith("\n") ? printed : `${printed}\n`;
}

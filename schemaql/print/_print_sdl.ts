import { isTypeExtensionNode } from "graphql";
import { isRoot } from "../model/_model.ts";
import type { SdlFile, SdlType } from "../model/_plain_sdl.ts";
import { printDescription } from "./_print_description.ts";
import { descriptionIn } from "./_root_descriptions.ts";

/** Text that replaces a range of a file. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

function addsNothing({ members, interfaces, node }: SdlType): boolean {
  return !members.length && !interfaces.length && !node.directives?.length;
}

/** The edit that lets one part of a root type merge with the other parts. */
function rootEdit(type: SdlType, wholeDescription = ""): Edit | undefined {
  const { node, isExtension } = type;
  const { start, end } = node.loc!;
  const nameStart = node.name.loc!.start;

  if (isExtension) {
    if (isTypeExtensionNode(node)) return undefined;
    // A bare `type Query` is legal, and a bare `extend type Query` is not.
    if (addsNothing(type)) return { start, end, text: "" };
    return { start, end: nameStart, text: "extend type " };
  }
  const isAsWanted = !isTypeExtensionNode(node) &&
    descriptionIn(type) === wholeDescription;
  if (isAsWanted) return undefined;
  const text = `${printDescription(wholeDescription)}type `;
  return { start, end: nameStart, text };
}

/** A file as it was written, less its repeats. One part defines a root type, and the others extend it. */
export function printSdl(
  { model, repeats }: SdlFile,
  types: SdlType[],
  rootDescriptions: Map<string, string>,
): string {
  const edits: Edit[] = [
    ...repeats.map(({ loc }) => ({
      start: loc!.start,
      end: loc!.end,
      text: "",
    })),
    ...types.filter((it) => isRoot(it.name)).flatMap((it) =>
      rootEdit(it, rootDescriptions.get(it.name)) ?? []
    ),
  ];

  let printed = "";
  let from = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    printed += model.slice(from, start) + text;
    from = end;
  }
  printed += model.slice(from);
  return printed.endsWith("\n") ? printed : `${printed}\n`;
}

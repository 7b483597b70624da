// Groups the models and the plain SDL by type name, and decides which part of each
// group is the definition.

import type { Diagnostics } from "../model/_diagnostics.ts";
import { BUILT_IN_SCALARS, isRoot, type Source } from "../model/_model.ts";
import type { SdlType } from "../model/_plain_sdl.ts";
import type { Kind } from "../model/types.ts";

/** One type of the schema, with all its parts. */
export interface Entry {
  name: string;
  kind: Kind;
  /** The part that defines the type. An extension of another subgraph's type has none. */
  base: Source | SdlType | undefined;
  sources: Source[];
  sdl: SdlType[];
}

export const LEGAL_NAME = /^(?!__)[A-Za-z_]\w*$/;

export function isSource(part: Source | SdlType): part is Source {
  return "model" in part;
}

/** Whether a part was given by `with`. */
export function isOutside(part: Source | SdlType): boolean {
  return !isSource(part) && part.file.isOutside;
}

/** Where a part is, for a message. */
export function placeOf(
  part: Source | SdlType,
  diagnostics: Diagnostics,
): string {
  if (isSource(part)) return diagnostics.fileAt(part.path);
  const { path } = part.file;
  return isOutside(part) ? path.join("/") : diagnostics.fileAt(path);
}

export function refusePart(
  part: Source | SdlType,
  diagnostics: Diagnostics,
  message: string,
  hint?: string,
): void {
  if (isSource(part)) diagnostics.add(part, undefined, message, hint);
  else diagnostics.addAt(part.node.name, message, hint);
}

/** What is wrong with a model's name, and how to fix it. */
function problemWithName(
  { name, kind = "type" }: Source,
): [string, string] | undefined {
  if (!LEGAL_NAME.test(name)) {
    const legalName = name.replace(/\W+(.?)/g, (_, next) => next.toUpperCase())
      .replace(/^[\d_]+/, "");
    return [
      `'${name}' is not a legal GraphQL name.`,
      `Rename the file, or give it a name: "${legalName || "Name"}".`,
    ];
  }
  if (BUILT_IN_SCALARS.includes(name)) {
    return [
      `'${name}' is the name of a built-in scalar.`,
      "Rename the file, or give it a name.",
    ];
  }
  if (isRoot(name) && kind !== "type") {
    return [
      `'${name}' is a root type, so it cannot be of the kind '${kind}'.`,
      "Remove the kind, or rename it.",
    ];
  }
  return undefined;
}

/** What is wrong with a second definition, and how to fix it. */
function problemWithRepeat(
  part: Source | SdlType,
  base: Source | SdlType,
  diagnostics: Diagnostics,
): [string, string] {
  const { name } = part;
  const place = placeOf(base, diagnostics);
  if (!isSource(part)) {
    return [`'${name}' is defined twice: here and in ${place}.`, "Remove one."];
  }
  if (isOutside(base)) {
    return [
      `The name '${name}' is taken by a definition given with --with.`,
      "Rename one of them, or add to it with extend: true.",
    ];
  }
  return [
    `'${name}' is also the name of ${place}.`,
    'Give one of them a name, use naming: "path", or add to it with extend: true.',
  ];
}

/** Whether a definition merges with an earlier one. Only a root type may be defined many times. */
function joins(part: Source | SdlType, base: Source | SdlType): boolean {
  return isRoot(part.name) && part.kind === "type" && !isOutside(base);
}

/** Each type by its name. A part with an illegal or a repeated name is left out. */
export function groupByName(
  sources: Source[],
  sdl: SdlType[],
  diagnostics: Diagnostics,
): Map<string, Entry> {
  const named = sources.filter((source) => {
    const problem = problemWithName(source);
    if (problem) diagnostics.add(source, undefined, ...problem);
    return !problem;
  });
  const parts = [...sdl, ...named];
  const definitions = parts.filter((it) => !it.isExtension);
  const extensions = parts.filter((it) => it.isExtension);

  const entries = new Map<string, Entry>();
  for (const part of [...definitions, ...extensions]) {
    const { name, kind = "type", isExtension } = part;
    let entry = entries.get(name);
    if (!entry) {
      const base = isExtension ? undefined : part;
      entry = { name, kind, base, sources: [], sdl: [] };
      entries.set(name, entry);
    } else if (!isExtension && !joins(part, entry.base!)) {
      refusePart(
        part,
        diagnostics,
        ...problemWithRepeat(part, entry.base!, diagnostics),
      );
      continue;
    } else if (part.kind && part.kind !== entry.kind) {
      const message =
        `'${name}' is of the kind '${entry.kind}', and this extends it as '${kind}'.`;
      refusePart(part, diagnostics, message, "Give both the same kind.");
      continue;
    }
    if (isSource(part)) entry.sources.push(part);
    else entry.sdl.push(part);
  }

  for (const entry of entries.values()) {
    // If nothing defines a root type, its first printed extension becomes the definition.
    if (isRoot(entry.name)) {
      entry.base ??= entry.sources[0] ??
        entry.sdl.find((it) => !it.file.isOutside);
    }
    for (const it of entry.sdl) it.isExtension = it !== entry.base;
  }
  return entries;
}

import { isTypeDefinitionNode } from "graphql";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { BUILT_IN_SCALARS, type Source, type Type } from "../model/_model.ts";
import type { PlainSdl } from "../model/_plain_sdl.ts";
import type { Kind } from "../model/types.ts";
import { parseModel } from "../read/_parse_model.ts";
import type { ReadTree } from "../read/_read_tree.ts";
import { checkPart } from "./_check_part.ts";
import { type Entry, groupByName } from "./_group_by_name.ts";
import { checkRepeats, mergeParts } from "./_merge_parts.ts";
import { aliasesOf, resolvePaths } from "./_resolve_paths.ts";

/** A tree whose parts are merged into one type for each name. */
export interface Merged extends ReadTree {
  entries: Map<string, Entry>;
  /** Each file's own model. */
  parts: Type[];
  /** The models of each name, merged, in the order of their paths. */
  models: Type[];
  /** The kind of every name that is defined. */
  kinds: Map<string, Kind>;
  /** The names of the types that have an invalid part. */
  broken: Set<string>;
}

/** It needs the entries, because an extension with no `kind` has the kind of its type. */
function parseModels(
  sources: Source[],
  entries: Map<string, Entry>,
  diagnostics: Diagnostics,
): Map<Source, Type> {
  const aliases = aliasesOf(entries);
  const parsed = new Map<Source, Type>();
  for (const source of sources) {
    const kind = source.kind ?? entries.get(source.name)?.kind ?? "type";
    const type = parseModel(source, kind, diagnostics);
    if (!type) continue;
    resolvePaths(type, aliases, entries, diagnostics);
    checkPart(type, diagnostics);
    parsed.set(source, type);
  }
  return parsed;
}

function kindsOf(
  models: Type[],
  { types, others }: PlainSdl,
): Map<string, Kind> {
  const kinds = new Map<string, Kind>();
  for (const name of BUILT_IN_SCALARS) kinds.set(name, "scalar");
  for (const { name } of others.filter(isTypeDefinitionNode)) {
    kinds.set(name.value, "scalar");
  }
  for (const { name, kind } of [...types, ...models]) kinds.set(name, kind);
  return kinds;
}

export function mergeTypes(read: ReadTree, diagnostics: Diagnostics): Merged {
  const { found: { sources }, plainSdl, refused } = read;
  const entries = groupByName(sources, plainSdl.types, diagnostics);
  const parsed = parseModels(sources, entries, diagnostics);

  const parts: Type[] = [];
  const models: Type[] = [];
  const broken = new Set<string>();
  for (const source of sources) {
    const entry = entries.get(source.name);
    if (!entry || !parsed.has(source)) broken.add(source.name);
    if (entry?.sources[0] !== source) continue;
    const own = entry.sources.flatMap((it) => parsed.get(it) ?? []);
    checkRepeats(entry, own, diagnostics);
    parts.push(...own);
    if (own.length) models.push(mergeParts(entry, own));
  }
  for (const entry of entries.values()) {
    if (entry.sources.length === 0) checkRepeats(entry, [], diagnostics);
  }
  for (const path of refused) broken.add(path.split("/").at(-1)!);

  const kinds = kindsOf(models, plainSdl);
  return { ...read, entries, parts, models, kinds, broken };
}

// The way from a tree to a schema. Each stage adds its faults and goes on, and
// nothing is assumed of a broken type, so that one fault brings on no others.

import { isTypeDefinitionNode } from "graphql";
import { collect } from "./read/_collect.ts";
import {
  derivePatch,
  deriveTwins,
  type KindOf,
  withoutInputDirectives,
} from "./twins/_derive.ts";
import { Faults } from "./model/_faults.ts";
import {
  checkBases,
  claimTwinName,
  type Entry,
  index,
} from "./merge/_group_by_name.ts";
import { aliasesOf, link } from "./merge/_resolve_paths.ts";
import { checkRepeats, merge } from "./merge/_merge_parts.ts";
import {
  BUILT_IN_SCALARS,
  isRoot,
  patchName,
  type Source,
  type Text,
  twinName,
  type Type,
} from "./model/_model.ts";
import { parse } from "./read/_parse_model.ts";
import { printType } from "./print/_print_type.ts";
import { bindReferences, checkSdlReferences } from "./check/_references.ts";
import { bindResolvers, type Resolvable } from "./resolvers/_bind_resolvers.ts";
import { printSdl, type SdlFile, type SdlType } from "./read/_parse_sdl.ts";
import { readSurroundings, type Surroundings } from "./read/_read_plain_sdl.ts";
import { validate } from "./check/_ask_graphql.ts";
import type { Node } from "./read/_tree_values.ts";
import type { Kind, SchemaFault, SchemaQLOptions } from "./model/types.ts";

/** The SDL and the resolvers, which are of use only if there are no faults. */
export interface Compiled {
  sdl: string;
  resolvers: Record<string, Node>;
  hasType: boolean;
  faults: SchemaFault[];
}

/** What is known beside the tree. */
export interface World {
  /** SDL that is checked against. With a list, a name that nothing defines is a fault. */
  outside?: Text[] | undefined;
  /** The paths of files that failed to load, which are not reported twice. */
  unloaded?: string[][] | undefined;
  /** How a message names a place in the tree. */
  fileAt?: ((path: string[]) => string) | undefined;
}

/** The models, parsed. */
interface Models {
  /** Each file's own. */
  parts: Type[];
  /** Those of each name, merged, in the order of their paths. */
  types: Type[];
  /** The names of the types that have a part with a fault. */
  broken: Set<string>;
}

function readModels(
  sources: Source[],
  entries: Map<string, Entry>,
  faults: Faults,
): Models {
  const aliases = aliasesOf(entries);
  const parsed = new Map<Source, Type>();
  for (const source of sources) {
    const kind = source.kind ?? entries.get(source.name)?.kind ?? "type";
    const type = parse(source, kind, faults);
    if (!type) continue;
    link(type, aliases, (name) => entries.has(name), faults);
    parsed.set(source, type);
  }

  const models: Models = { parts: [], types: [], broken: new Set() };
  for (const source of sources) {
    const entry = entries.get(source.name);
    if (!entry || !parsed.has(source)) models.broken.add(source.name);
    if (entry?.sources[0] !== source) continue;
    const parts = entry.sources.flatMap((it) => parsed.get(it) ?? []);
    checkRepeats(entry, parts, faults);
    models.parts.push(...parts);
    if (parts.length) models.types.push(merge(entry, parts));
  }
  for (const entry of entries.values()) {
    if (entry.sources.length === 0) checkRepeats(entry, [], faults);
  }
  return models;
}

function kindsOf(
  { types }: Models,
  { types: sdl, others }: Surroundings,
): Map<string, Kind> {
  const kinds = new Map<string, Kind>();
  for (const name of BUILT_IN_SCALARS) kinds.set(name, "scalar");
  for (const { name } of others.filter(isTypeDefinitionNode)) {
    kinds.set(name.value, "scalar");
  }
  for (const { name, kind } of [...sdl, ...types]) kinds.set(name, kind);
  return kinds;
}

/** The types as they are printed: each followed by its twin and its patch. */
function withTwins(
  types: Type[],
  twins: Map<string, Type>,
  entries: Map<string, Entry>,
  { locations }: Surroundings,
  faults: Faults,
): Type[] {
  return types.flatMap((type) => {
    const twin = twins.get(type.name);
    if (!twin) return type;
    const derived = type.source.hasPatch
      ? [twin, derivePatch(type, twin)]
      : [twin];
    for (const it of derived) {
      const entry = entries.get(it.name);
      if (entry && claimTwinName(it, entry, faults)) {
        checkRepeats(entry, [it], faults);
      }
    }
    return [withoutInputDirectives(type, twin, locations), ...derived];
  });
}

function resolvableOf(
  { kind, sdl }: Entry,
  type: Type | undefined,
): Resolvable {
  return {
    kind,
    members: [
      ...type?.members.map((it) => it.name) ?? [],
      ...sdl.flatMap((it) => it.members.map(({ value }) => value)),
    ],
    interfaces: [
      ...type?.others.map((it) => it.name) ?? [],
      ...sdl.flatMap((it) => it.interfaces),
    ],
  };
}

function printAll(
  types: Type[],
  surroundings: Surroundings,
  options: SchemaQLOptions,
): string {
  const files = new Map<SdlFile, SdlType[]>();
  for (const file of surroundings.files) {
    if (!file.isOutside && file.model.trim()) files.set(file, []);
  }
  for (const type of surroundings.types) files.get(type.file)?.push(type);
  return [
    ...types.map((it) => printType(it, options)),
    ...[...files].map(([file, own]) => printSdl(file, own)),
  ].join("\n");
}

export function compile(
  tree: Node,
  options: SchemaQLOptions,
  { outside, unloaded = [], fileAt }: World,
): Compiled {
  const faults = new Faults(fileAt);

  // Collect what the tree holds, and read it.
  const found = collect(tree, options, faults);
  const refused = [
    ...unloaded.map((it) => it.join("/")),
    ...faults.list.map((it) => it.path),
  ];
  const surroundings = readSurroundings(found.sdl, outside ?? [], faults);
  const entries = index(found.sources, surroundings.types, faults);
  const models = readModels(found.sources, entries, faults);
  const { broken } = models;
  for (const path of refused) broken.add(path.split("/").at(-1)!);

  // Derive the twins.
  const kinds = kindsOf(models, surroundings);
  const kindOf: KindOf = (name) =>
    kinds.get(name) ??
      (isRoot(name) && !entries.has(name) ? "type" : undefined);
  const twins = deriveTwins(models.types, kindOf, surroundings.locations);
  const types = withTwins(models.types, twins, entries, surroundings, faults);
  for (const { name, kind } of types) kinds.set(name, kinds.get(name) ?? kind);

  // Check each reference, and then have graphql check the whole.
  // A subgraph may extend a type of another.
  if (surroundings.isWhole && !surroundings.linked) {
    checkBases(entries, broken, faults);
  }
  const isClosed = outside !== undefined && surroundings.isWhole;
  const assumed = [...broken].flatMap((
    it,
  ) => [it, twinName(it), patchName(it)]);
  const all = isClosed ? new Set([...kinds.keys(), ...assumed]) : undefined;
  for (const part of models.parts) {
    bindReferences(part, { kindOf, twins, all }, faults);
  }
  if (all) checkSdlReferences(surroundings.files, all, faults);
  if (faults.list.length === 0 && broken.size === 0) {
    validate(
      { types, surroundings, entries, kinds, isClosed },
      options,
      faults,
    );
  }

  // Bind the resolvers.
  const byName = new Map(models.types.map((it) => [it.name, it]));
  const resolvers = bindResolvers({
    found,
    sdl: surroundings.types,
    names: [...entries.keys()],
    typeOf(name) {
      const entry = entries.get(name);
      if (!entry || broken.has(name) || !surroundings.isWhole) return undefined;
      return resolvableOf(entry, byName.get(name));
    },
    isBroken: (path) =>
      !surroundings.isWhole || refused.includes(path.join("/")),
  }, faults);

  return {
    sdl: faults.list.length ? "" : printAll(types, surroundings, options),
    resolvers,
    hasType: types.length > 0 ||
      surroundings.types.some((it) => !it.file.isOutside),
    faults: faults.sorted(),
  };
}

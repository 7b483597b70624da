import {
  type DocumentNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
} from "graphql";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type { Text } from "../model/_model.ts";
import type { PlainSdl, SdlFile } from "../model/_plain_sdl.ts";
import type { SchemaQLOptions } from "../model/types.ts";
import { collect, type Found } from "./_collect.ts";
import { dropRepeats } from "./_drop_repeats.ts";
import { linked } from "./_federation.ts";
import { parseSdl, typesIn } from "./_parse_sdl.ts";
import { type Node, sdlText } from "./_tree_values.ts";

/** What the caller knows about a tree, besides its contents. */
export interface BesideTree {
  /** SDL files that are part of the schema, and have no place in the tree. */
  sdl?: Text[] | undefined;
  /** More SDL to check against. If it is given, a name that nothing defines is an error. */
  outside?: Text[] | undefined;
  /** Whether some SDL failed to load, in which case no name is reported as undefined. */
  lacksSdl?: boolean | undefined;
  /** Whether the resolvers are for a server. Under `strict`, none may then be missing. */
  isServed?: boolean | undefined;
  /** The paths of files that failed to load, which are not reported twice. */
  unloaded?: string[][] | undefined;
  /** How a message names a place in the tree. */
  fileAt?: ((path: string[]) => string) | undefined;
}

/** A tree, sorted into models, plain SDL and resolvers. */
export interface ReadTree {
  options: SchemaQLOptions;
  found: Found;
  plainSdl: PlainSdl;
  /** The paths that are missing from `found` because of an error that is already reported. */
  refused: string[];
  /** Whether the caller defines no other names, so that an unknown name is an error. */
  isClosed: boolean;
  isServed: boolean;
}

function readPlainSdl(
  own: Text[],
  outside: Text[],
  diagnostics: Diagnostics,
): PlainSdl {
  const read = (texts: Text[], isOutside: boolean): SdlFile[] =>
    texts.flatMap((it) => parseSdl(it, isOutside, diagnostics) ?? []);
  // Outside SDL comes first: it is not printed, so it cannot become an extension.
  const files = [
    ...read(outside, true),
    ...dropRepeats(read(own, false), diagnostics),
  ];
  const definitions = files.flatMap((it) => it.definitions);
  const imported = linked(definitions);
  const others = [
    ...definitions.filter((it) =>
      !isTypeDefinitionNode(it) && !isTypeExtensionNode(it)
    ),
    ...imported?.definitions ?? [],
  ];
  const locations = new Map<string, string[]>();
  for (const it of others) {
    if (it.kind !== "DirectiveDefinition") continue;
    locations.set(it.name.value, it.locations.map(({ value }) => value));
  }
  return {
    files,
    types: files.flatMap(typesIn),
    others,
    locations,
    linked: imported,
    isWhole: files.length === own.length + outside.length,
  };
}

function givenWith({ with: given = [] }: SchemaQLOptions): Text[] {
  return [given].flat().map((sdl, at) => ({
    path: [Array.isArray(given) ? `with[${at}]` : "with"],
    model: sdlText(sdl as string | DocumentNode),
  }));
}

export function readTree(
  tree: Node,
  options: SchemaQLOptions,
  { sdl = [], outside, unloaded = [], lacksSdl, isServed = false }: BesideTree,
  diagnostics: Diagnostics,
): ReadTree {
  const found = collect(tree, options, diagnostics);
  const refused = [
    ...unloaded.map((it) => it.join("/")),
    ...diagnostics.list.map((it) => it.path),
  ];
  const plainSdl = readPlainSdl([...found.sdl, ...sdl], [
    ...givenWith(options),
    ...outside ?? [],
  ], diagnostics);
  const hasAllNames = options.strict || options.with !== undefined ||
    outside !== undefined;
  const isClosed = hasAllNames && !lacksSdl && plainSdl.isWhole;
  return { options, found, plainSdl, refused, isClosed, isServed };
}

import type { DocumentNode } from "graphql";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type { Text } from "../model/_model.ts";
import type { PlainSdl } from "../model/_plain_sdl.ts";
import type { SchemaQLOptions } from "../model/types.ts";
import { collect, type Found } from "./_collect.ts";
import { readPlainSdl } from "./_read_plain_sdl.ts";
import { type Node, sdlText } from "./_tree_values.ts";

/** What a caller knows that the tree does not say. */
export interface BesideTree {
  /** More SDL that is checked against. With a list, a name that nothing defines is a fault. */
  outside?: Text[] | undefined;
  /** Whether some SDL failed to load, so that no name can be called undefined. */
  lacksSdl?: boolean | undefined;
  /** Whether the resolvers are for a server, and so must be all there under `strict`. */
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
  /** The paths that are missing from `found`, by a fault that is already reported. */
  refused: string[];
  /** Whether nothing else will define a name, so that an unknown one is a fault. */
  isClosed: boolean;
  isServed: boolean;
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
  { outside, unloaded = [], lacksSdl, isServed = false }: BesideTree,
  diagnostics: Diagnostics,
): ReadTree {
  const found = collect(tree, options, diagnostics);
  const refused = [
    ...unloaded.map((it) => it.join("/")),
    ...diagnostics.list.map((it) => it.path),
  ];
  const plainSdl = readPlainSdl(found.sdl, [
    ...givenWith(options),
    ...outside ?? [],
  ], diagnostics);
  const hasAllNames = options.strict || options.with !== undefined ||
    outside !== undefined;
  const isClosed = hasAllNames && !lacksSdl && plainSdl.isWhole;
  return { options, found, plainSdl, refused, isClosed, isServed };
}

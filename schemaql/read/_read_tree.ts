import type { Faults } from "../model/_faults.ts";
import type { Text } from "../model/_model.ts";
import type { PlainSdl } from "../model/_plain_sdl.ts";
import type { SchemaQLOptions } from "../model/types.ts";
import { collect, type Found } from "./_collect.ts";
import { readPlainSdl } from "./_read_plain_sdl.ts";
import type { Node } from "./_tree_values.ts";

/** What a caller knows that the tree does not say. */
export interface BesideTree {
  /** SDL that is checked against. With a list, a name that nothing defines is a fault. */
  outside?: Text[] | undefined;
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
}

export function readTree(
  tree: Node,
  options: SchemaQLOptions,
  { outside, unloaded = [] }: BesideTree,
  faults: Faults,
): ReadTree {
  const found = collect(tree, options, faults);
  const refused = [
    ...unloaded.map((it) => it.join("/")),
    ...faults.list.map((it) => it.path),
  ];
  const plainSdl = readPlainSdl(found.sdl, outside ?? [], faults);
  const isClosed = outside !== undefined && plainSdl.isWhole;
  return { options, found, plainSdl, refused, isClosed };
}

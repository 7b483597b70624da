// Compiles a tree to a schema. Each stage reports its diagnostics and continues. Later
// stages skip a broken type, so that one mistake gives one diagnostic.

import { checkSchema } from "./check/_check_schema.ts";
import { mergeTypes } from "./merge/_merge_types.ts";
import { Diagnostics } from "./model/_diagnostics.ts";
import type { PlainSdl } from "./model/_plain_sdl.ts";
import type { SchemaFault, SchemaQLOptions } from "./model/types.ts";
import { hasType, printSchema } from "./print/_print_schema.ts";
import { type BesideTree, readTree } from "./read/_read_tree.ts";
import type { Node } from "./read/_tree_values.ts";
import { bindResolvers } from "./resolvers/_bind_resolvers.ts";
import { addTwins } from "./twins/_add_twins.ts";

/** The SDL and the resolvers. They are usable only if there are no diagnostics. */
export interface Compiled {
  sdl: string;
  resolvers: Record<string, Node>;
  plainSdl: PlainSdl;
  hasType: boolean;
  diagnostics: SchemaFault[];
  hasMoreDiagnostics: boolean;
}

export function compile(
  tree: Node,
  options: SchemaQLOptions,
  beside: BesideTree,
): Compiled {
  const diagnostics = new Diagnostics(beside.fileAt);

  const read = readTree(tree, options, beside, diagnostics);
  const merged = mergeTypes(read, diagnostics);
  const twinned = addTwins(merged, diagnostics);
  const checked = checkSchema(twinned, diagnostics);
  const bound = bindResolvers(checked, diagnostics);

  return {
    sdl: diagnostics.list.length ? "" : printSchema(bound),
    resolvers: bound.resolvers,
    plainSdl: bound.plainSdl,
    hasType: hasType(bound),
    diagnostics: diagnostics.sorted(),
    hasMoreDiagnostics: diagnostics.isFull,
  };
}

import {
  type DefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
} from "graphql";
import type { Faults } from "../model/_faults.ts";
import { type Linked, linked } from "./_federation.ts";
import type { Text } from "../model/_model.ts";
import { parseSdl, type SdlFile, type SdlType, typesIn } from "./_parse_sdl.ts";

/** All the plain SDL that the models are checked together with. */
export interface Surroundings {
  files: SdlFile[];
  types: SdlType[];
  /** What is no type of a file: directives, the schema, and what `@link` imports. */
  others: DefinitionNode[];
  /** Where each directive that is declared may stand. */
  locations: Map<string, string[]>;
  linked: Linked | undefined;
  /** Whether every file could be read, so that no name is missing by accident. */
  isWhole: boolean;
}

export function readSurroundings(
  own: Text[],
  outside: Text[],
  faults: Faults,
): Surroundings {
  // The caller's come first: being unprinted, they cannot be reworded.
  const files = [
    ...outside.flatMap((it) => parseSdl(it, true, faults) ?? []),
    ...own.flatMap((it) => parseSdl(it, false, faults) ?? []),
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

import {
  type DefinitionNode,
  GraphQLError,
  isTypeDefinitionNode,
  parse,
  Source,
} from "graphql";
import { Faults } from "./_faults.ts";
import type { Kind, SchemaFault } from "./types.ts";

/** The caller's own definitions, where all of them are known. */
export interface Outside {
  definitions: readonly DefinitionNode[];
  kinds: Map<string, Kind>;
}

const KINDS: Record<string, Kind> = {
  ObjectTypeDefinition: "type",
  InterfaceTypeDefinition: "interface",
  EnumTypeDefinition: "enum",
  UnionTypeDefinition: "union",
  ScalarTypeDefinition: "scalar",
  InputObjectTypeDefinition: "input",
};

/** Reads SDL files, given as their text by their name. */
export function parseOutside(
  files: Map<string, string>,
): { outside: Outside; faults: SchemaFault[] } {
  const faults = new Faults();
  const definitions = [...files].flatMap(([name, model]) => {
    try {
      return parse(new Source(model, name)).definitions;
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      faults.add({ path: [name], model }, error.positions?.[0], error.message);
      return [];
    }
  });
  const types = definitions.filter(isTypeDefinitionNode);
  const kinds = new Map(types.map((it) => [it.name.value, KINDS[it.kind]!]));
  return { outside: { definitions, kinds }, faults: faults.list };
}

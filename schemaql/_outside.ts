import {
  type ASTNode,
  type DefinitionNode,
  GraphQLError,
  isTypeDefinitionNode,
  parse,
  Source,
  visit,
} from "graphql";
import { nearest } from "../internal/suggest.ts";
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
  const kinds = new Map<string, Kind>();
  for (const { name, kind } of definitions.filter(isTypeDefinitionNode)) {
    if (kinds.has(name.value)) {
      addAt(faults, name, `'${name.value}' is defined twice.`, "Remove one.");
    }
    kinds.set(name.value, KINDS[kind]!);
  }
  return { outside: { definitions, kinds }, faults: faults.list };
}

/** Adds a fault at a node of an outside file. */
export function addAt(
  faults: Faults,
  { loc }: ASTNode,
  message: string,
  hint?: string,
): void {
  faults.add(
    { path: [loc!.source.name], model: loc!.source.body },
    loc!.start,
    message,
    hint,
  );
}

/** Finds the names in the outside files that nothing defines. */
export function checkOutside(
  { definitions }: Outside,
  defined: ReadonlySet<string>,
  faults: Faults,
): void {
  for (const definition of definitions) {
    visit(definition, {
      NamedType({ name }) {
        if (defined.has(name.value) || faults.isFull) return;
        const meant = nearest(name.value, defined);
        addAt(
          faults,
          name,
          `Nothing defines '${name.value}'.`,
          meant && `Did you mean '${meant}'?`,
        );
      },
    });
  }
}

// Plain SDL: the tree's own, which is printed, and the caller's, which is not.

import {
  type DefinitionNode,
  GraphQLError,
  isExecutableDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  type NamedTypeNode,
  type NameNode,
  parse,
  Source as GraphQLSource,
  type TypeDefinitionNode,
  type TypeExtensionNode,
} from "graphql";
import type { Faults } from "../model/_faults.ts";
import { isRoot, type Text } from "../model/_model.ts";
import { PLAIN_SDL, prepare } from "./_parsable_text.ts";
import { isBlank } from "./_tree_values.ts";
import type { Kind } from "../model/types.ts";

export interface SdlFile extends Text {
  /** Whether it was given by `with`. */
  isOutside: boolean;
  definitions: readonly DefinitionNode[];
}

/** A definition or an extension of a type, in plain SDL. */
export interface SdlType {
  file: SdlFile;
  node: TypeDefinitionNode | TypeExtensionNode;
  name: string;
  kind: Kind;
  /** Whether it counts as an extension, which is not always how it was written. */
  isExtension: boolean;
  /** The names of its fields or values. */
  members: NameNode[];
  interfaces: string[];
}

/** What the nodes of all six kinds have between them. */
interface AnyTypeNode {
  fields?: readonly { name: NameNode }[] | undefined;
  values?: readonly { name: NameNode }[] | undefined;
  interfaces?: readonly NamedTypeNode[] | undefined;
}

const KIND_OF_NODE: Record<string, Kind> = {
  Object: "type",
  Interface: "interface",
  Enum: "enum",
  Union: "union",
  Scalar: "scalar",
  InputObject: "input",
};

/** Reads plain SDL, or gives nothing if it has a fault. */
export function parseSdl(
  text: Text,
  isOutside: boolean,
  faults: Faults,
): SdlFile | undefined {
  const { path, model } = text;
  if (prepare(text, PLAIN_SDL, faults) === undefined) return undefined;
  if (isBlank(model)) return { path, model, isOutside, definitions: [] };
  try {
    const { definitions } = parse(new GraphQLSource(model, path.join("/")));
    const operation = definitions.find(isExecutableDefinitionNode);
    if (!operation || isOutside) return { path, model, isOutside, definitions };
    faults.addAt(
      operation,
      "This is an operation or a fragment, and no part of a schema.",
      "Move it out of the folder. A model is exported as { model: `{ … }` }.",
    );
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    faults.add(text, error.positions?.[0], error.message);
  }
  return undefined;
}

export function typesIn(file: SdlFile): SdlType[] {
  return file.definitions.flatMap((node) => {
    if (!isTypeDefinitionNode(node) && !isTypeExtensionNode(node)) return [];
    const { fields, values, interfaces = [] } = node as AnyTypeNode;
    return {
      file,
      node,
      name: node.name.value,
      kind: KIND_OF_NODE[node.kind.replace(/Type(Definition|Extension)$/, "")]!,
      isExtension: isTypeExtensionNode(node),
      members: (fields ?? values ?? []).map((it) => it.name),
      interfaces: interfaces.map((it) => it.name.value),
    };
  });
}

/** The start of a root type, as it must be written to merge with the others. */
function reworded({ node, isExtension }: SdlType): string {
  if (!isExtension) return "type ";
  // An extension can have no description.
  const description = "description" in node ? node.description?.value : "";
  const lines = description ? description.split(/\r\n?|\n/) : [];
  return `${lines.map((it) => `# ${it}\n`).join("")}extend type `;
}

/** A file as it was written, but that one root type is defined and the others extend it. */
export function printSdl({ model }: SdlFile, types: SdlType[]): string {
  let printed = "";
  let from = 0;
  for (const type of types) {
    const { node, name, isExtension } = type;
    if (!isRoot(name) || isExtension === isTypeExtensionNode(node)) continue;
    printed += model.slice(from, node.loc!.start) + reworded(type);
    from = node.name.loc!.start;
  }
  printed += model.slice(from);
  return printed.endsWith("\n") ? printed : `${printed}\n`;
}

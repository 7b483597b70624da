import {
  GraphQLError,
  isExecutableDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  type NamedTypeNode,
  type NameNode,
  parse,
  Source as GraphQLSource,
} from "graphql";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type { Text } from "../model/_model.ts";
import type { SdlFile, SdlType } from "../model/_plain_sdl.ts";
import { parsableText, PLAIN_SDL } from "./_parsable_text.ts";
import { isBlank } from "./_tree_values.ts";
import type { Kind } from "../model/types.ts";

/** The keys that a node of any of the six kinds may have. */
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

/** Parses plain SDL. If the SDL is invalid, it adds a diagnostic and returns `undefined`. */
export function parseSdl(
  text: Text,
  isOutside: boolean,
  diagnostics: Diagnostics,
): SdlFile | undefined {
  const { path, model } = text;
  if (parsableText(text, PLAIN_SDL, diagnostics) === undefined) {
    return undefined;
  }
  if (isBlank(model)) {
    return { path, model, isOutside, definitions: [], repeats: [] };
  }
  try {
    const { definitions } = parse(new GraphQLSource(model, path.join("/")));
    const operation = definitions.find(isExecutableDefinitionNode);
    if (!operation || isOutside) {
      return { path, model, isOutside, definitions, repeats: [] };
    }
    diagnostics.addAt(
      operation,
      "This is an operation or a fragment, and no part of a schema.",
      "Move it out of the folder. A model is exported as { model: `{ … }` }.",
    );
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    diagnostics.add(text, error.positions?.[0], error.message);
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

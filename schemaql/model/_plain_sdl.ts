// Plain SDL as data: the tree's own, which is printed, and the caller's, which is not.

import type {
  ASTNode,
  DefinitionNode,
  DocumentNode,
  NameNode,
  TypeDefinitionNode,
  TypeExtensionNode,
} from "graphql";
import { isObject } from "../../internal/guards.ts";
import type { Text } from "./_model.ts";
import type { Kind } from "./types.ts";

export function isDocument(value: unknown): value is DocumentNode {
  return isObject(value) && value.kind === "Document" &&
    Array.isArray(value.definitions);
}

export interface SdlFile extends Text {
  /** Whether it was given by `with`. */
  isOutside: boolean;
  definitions: readonly DefinitionNode[];
  /** What an earlier file has word for word. It is not among the definitions, nor printed. */
  repeats: readonly ASTNode[];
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

/** What the `@link`s of a schema bring. */
export interface Linked {
  definitions: DefinitionNode[];
  /** Directives of other specifications, of which only the names are known. */
  unchecked: Set<string>;
}

/** All the plain SDL that the models are checked together with. */
export interface PlainSdl {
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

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
  /** Exact repeats of an earlier file. They are not in `definitions`, and are not printed. */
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

/** What the `@link` directives of a schema import. */
export interface Linked {
  definitions: DefinitionNode[];
  /** Directives of other specifications, of which only the names are known. */
  unchecked: Set<string>;
}

/** All the plain SDL that the models are checked together with. */
export interface PlainSdl {
  files: SdlFile[];
  types: SdlType[];
  /** Everything but the files' types: directives, the schema block and `@link` imports. */
  others: DefinitionNode[];
  /** The locations of each declared directive. */
  locations: Map<string, string[]>;
  linked: Linked | undefined;
  /** Whether every file could be read, so that no name is missing by accident. */
  isWhole: boolean;
}

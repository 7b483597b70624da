// Plain SDL as data: the tree's own, which is printed, and the caller's, which is not.

import type {
  ASTNode,
  ConstDirectiveNode,
  DefinitionNode,
  DocumentNode,
  NamedTypeNode,
  NameNode,
  StringValueNode,
  TypeDefinitionNode,
  TypeExtensionNode,
  TypeNode,
} from "graphql";
import { isObject } from "../../internal/guards.ts";
import type { Text } from "./_model.ts";
import type { Kind } from "./types.ts";

export function isDocument(value: unknown): value is DocumentNode {
  return isObject(value) && value.kind === "Document" &&
    Array.isArray(value.definitions);
}

/** A type, a field, an argument or an enum value, with the keys that any of them has. */
export interface NamedNode {
  name: NameNode;
  description?: StringValueNode | undefined;
  directives?: readonly ConstDirectiveNode[] | undefined;
  types?: readonly NamedTypeNode[] | undefined;
  fields?: readonly NamedNode[] | undefined;
  values?: readonly NamedNode[] | undefined;
  arguments?: readonly NamedNode[] | undefined;
  type?: TypeNode | undefined;
  defaultValue?: unknown;
}

export function stringArgument(
  directive: ConstDirectiveNode,
  name: string,
): string | undefined {
  const value = directive.arguments?.find((it) => it.name.value === name)
    ?.value;
  return value?.kind === "StringValue" ? value.value : undefined;
}

/** The name in a field's type. */
export function nameIn(type: TypeNode): string {
  return type.kind === "NamedType" ? type.name.value : nameIn(type.type);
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

const USUAL_ROOTS = {
  query: "Query",
  mutation: "Mutation",
  subscription: "Subscription",
};

/** The name of each operation's root type. A `schema` block replaces the usual ones. */
export function rootsOf({ others }: PlainSdl): Map<string, string> {
  const isRenamed = others.some((it) => it.kind === "SchemaDefinition");
  const roots = new Map(isRenamed ? [] : Object.entries(USUAL_ROOTS));
  for (const definition of others) {
    if (!("operationTypes" in definition)) continue;
    for (const { operation, type } of definition.operationTypes ?? []) {
      roots.set(operation, type.name.value);
    }
  }
  return roots;
}

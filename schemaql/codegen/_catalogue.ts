// The schema as the printers need it: each type once, with its extensions merged.

import { isTypeDefinitionNode } from "graphql";
import { groupBy } from "../model/_group_by.ts";
import { BUILT_IN_SCALARS } from "../model/_model.ts";
import {
  type NamedNode,
  nameIn,
  type PlainSdl,
  rootsOf,
  type SdlType,
} from "../model/_plain_sdl.ts";
import type { Kind } from "../model/types.ts";

/** One type of the schema. */
export interface MergedType {
  name: string;
  kind: Kind;
  /** Its definition, or else its first extension. A built-in or imported scalar has none. */
  node: NamedNode | undefined;
  /** Its fields, or the values of an enum. */
  members: NamedNode[];
  directives: NonNullable<NamedNode["directives"]>;
  /** The operation whose root it is. */
  operation: string | undefined;
  /** The object types that a union or an interface may be. */
  possibleTypes: string[];
  /** The unions and interfaces that an object type belongs to. */
  abstractTypes: string[];
}

/** Every type by name, sorted so that moving a definition to another file moves no output. */
export type Catalogue = Map<string, MergedType>;

export function isAbstract({ kind }: MergedType): boolean {
  return kind === "union" || kind === "interface";
}

export function isLeaf({ kind }: MergedType): boolean {
  return kind === "scalar" || kind === "enum";
}

function merged(
  name: string,
  parts: SdlType[],
  operation: string | undefined,
): MergedType {
  const nodes: NamedNode[] = parts.map((it) => it.node);
  const base = parts.find((it) => !it.isExtension) ?? parts[0];
  return {
    name,
    kind: base?.kind ?? "scalar",
    node: base?.node,
    members: nodes.flatMap((it) => it.fields ?? it.values ?? []),
    directives: nodes.flatMap((it) => it.directives ?? []),
    operation,
    possibleTypes: [],
    abstractTypes: [],
  };
}

/** Each union or interface with each of its object types. */
function memberships(types: SdlType[]): [string, string][] {
  return types.flatMap(
    ({ name, kind, node, interfaces }): [string, string][] => {
      if (kind === "type") return interfaces.map((it) => [it, name]);
      const members = (node as NamedNode).types ?? [];
      return members.map((it) => [name, it.name.value]);
    },
  );
}

/** The names in the types of a node's fields and arguments. */
function namesUsedBy({ type, fields, arguments: args }: NamedNode): string[] {
  const inner = (fields ?? args ?? []).flatMap(namesUsedBy);
  return type ? [nameIn(type), ...inner] : inner;
}

export function catalogueOf(plainSdl: PlainSdl): Catalogue {
  const parts = new Map(groupBy(plainSdl.types, (it) => it.name));
  const used = new Set(plainSdl.types.flatMap((it) => namesUsedBy(it.node)));
  const imported = plainSdl.others.filter(isTypeDefinitionNode)
    .map((it) => it.name.value).filter((it) => used.has(it));
  const roots = new Map(
    [...rootsOf(plainSdl)].map(([operation, name]) => [name, operation]),
  );
  const names = [...BUILT_IN_SCALARS, ...imported, ...parts.keys()].sort();
  const catalogue: Catalogue = new Map(
    names.map((it) => [it, merged(it, parts.get(it) ?? [], roots.get(it))]),
  );
  for (const [abstract, object] of memberships(plainSdl.types).sort()) {
    catalogue.get(abstract)!.possibleTypes.push(object);
    catalogue.get(object)!.abstractTypes.push(abstract);
  }
  return catalogue;
}

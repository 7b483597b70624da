// Builds a complete schema for graphql to validate. The original may use names and
// directives that the caller defines elsewhere.

import { type DefinitionNode, type NamedTypeNode, parse, visit } from "graphql";
import type { Member, Type } from "../model/_model.ts";
import { printType } from "../print/_print_type.ts";
import type { PlainSdl } from "../model/_plain_sdl.ts";
import type { Kind, SchemaQLOptions } from "../model/types.ts";

/** Tells which types and directives are defined. */
export interface Known {
  hasType(name: string): boolean;
  hasDirective(name: string): boolean;
}

/** A model, without the parts that depend on the caller's definitions. */
function withoutUnknowns(type: Type, { hasType, hasDirective }: Known): Type {
  const strip = (member: Member): Member => ({
    ...member,
    description: "",
    comment: "",
    args: member.args.map(strip),
    directives: member.directives.filter((it) => hasDirective(it.name)),
  });
  const others = type.others.filter((it) => hasType(it.name));
  // A union of unknown types is itself unknown.
  const isUnknown = type.kind === "union" && others.length === 0;
  return {
    ...type,
    source: { ...type.source, description: "" },
    extendsSdl: false,
    kind: isUnknown && !type.extendsSdl ? "scalar" : type.kind,
    members: type.members.map(strip),
    others,
    directives: isUnknown
      ? []
      : type.directives.filter((it) => hasDirective(it.name)),
  };
}

function asExtension(
  node: DefinitionNode,
  isExtension: boolean,
): DefinitionNode {
  const kind = node.kind.replace(
    /Definition$|Extension$/,
    isExtension ? "Extension" : "Definition",
  );
  return kind === node.kind ? node : { ...node, kind } as DefinitionNode;
}

/** The definition of each model, in their order. */
export function modelNodes(
  types: Type[],
  known: Known,
  options: SchemaQLOptions,
  noLocation: boolean,
): DefinitionNode[] {
  if (types.length === 0) return [];
  const sdl = types.map((it) => printType(withoutUnknowns(it, known), options));
  return parse(sdl.join(""), { noLocation }).definitions.map((node, at) =>
    asExtension(node, types[at]!.extendsSdl ?? false)
  );
}

/** The definitions of plain SDL, without their unknown parts. `use` gets each type name in them. */
export function sdlNodes(
  { types, others }: PlainSdl,
  { hasType, hasDirective }: Known,
  use: (name: string) => void,
): DefinitionNode[] {
  const nodes = [
    ...types.map((it) => asExtension(it.node, it.isExtension)),
    ...others,
  ];
  const isUnknown = (it: NamedTypeNode): boolean => !hasType(it.name.value);
  return nodes.map((node) =>
    visit(node, {
      UnionTypeDefinition: (union) =>
        union.types?.length && union.types.every(isUnknown)
          ? { kind: "ScalarTypeDefinition", name: union.name, loc: union.loc }
          : undefined,
      OperationTypeDefinition: ({ type }) => isUnknown(type) ? null : undefined,
      Directive: ({ name }) => hasDirective(name.value) ? undefined : null,
      NamedType(type, key) {
        // In a list, it is an interface or a member of a union.
        if (typeof key === "number" && isUnknown(type)) return null;
        use(type.name.value);
        return undefined;
      },
    })
  );
}

/** Empty definitions, for what the caller or another subgraph defines. */
export function standInNodes(
  kinds: Map<string, Kind>,
): readonly DefinitionNode[] {
  const sdl = [...kinds].map(([name, kind]) => `${kind} ${name}\n`).join("");
  return sdl ? parse(sdl, { noLocation: true }).definitions : [];
}

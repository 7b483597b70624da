// Prints SDL as the type that inference/parse/_declarations.ts describes, so that
// the compiler need not parse the SDL. This file only restates the syntax. Every rule
// about what a definition means stays in inference/.

import type { DefinitionNode, TypeNode } from "graphql";
import { groupBy } from "../model/_group_by.ts";
import {
  type NamedNode,
  type SdlType,
  stringArgument,
} from "../model/_plain_sdl.ts";
import { type Lines, member, objectType } from "./_typescript.ts";

/** The directives whose presence changes a type. `@key` also matters, with its fields. */
const FLAG_DIRECTIVES = ["external", "oneOf"];

/** A member that is left out if it has no members of its own. */
function objectMember(key: string, members: Lines): Lines {
  return members.length ? member(key, objectType(members)) : [];
}

/** A member that is a union of strings, and is left out if there are none. */
function unionMember(key: string, values: string[]): Lines {
  const literals = [...new Set(values)].map((it) => JSON.stringify(it));
  return literals.length ? [`${key}: ${literals.join(" | ")};`] : [];
}

function flagMember(key: string, isSet: boolean): Lines {
  return isSet ? [`${key}: true;`] : [];
}

function directivesMember(nodes: NamedNode[]): Lines {
  const directives = nodes.flatMap((it) => it.directives ?? []);
  const names = directives.flatMap((directive) => {
    const name = directive.name.value;
    if (FLAG_DIRECTIVES.includes(name)) return name;
    const fields = name === "key" && stringArgument(directive, "fields");
    return fields ? `key ${fields.replace(/\s+/g, " ")}` : [];
  });
  return unionMember("directives", names);
}

/** The JSDoc of a node. */
type CommentOf = (node: NamedNode) => Lines;

/** A documented member for each name. A repeated name gets a union, which `Complete` reports. */
function namedMembers(
  nodes: readonly NamedNode[],
  commentOf: CommentOf,
  typeOf: (node: NamedNode) => Lines,
): Lines {
  return groupBy(nodes, (it) => it.name.value).flatMap(([name, all]) => {
    const types = new Set(all.map((it) => typeOf(it).join("\n")));
    return [
      ...commentOf(all[0]!),
      ...member(name, [[...types].join(" | ")]),
    ];
  });
}

/** `[[Int!]]!` is the name `Int` and the wrapping `!]]!`. */
function typeReference(type: TypeNode, wrapping = ""): Lines {
  if (type.kind === "NamedType") {
    return [`named: "${type.name.value}";`, `wrapping: "${wrapping}";`];
  }
  const mark = type.kind === "ListType" ? "]" : "!";
  return typeReference(type.type, mark + wrapping);
}

/** A field, an input field or an argument. */
function fieldType(field: NamedNode, commentOf: CommentOf): Lines {
  const own = [
    `name: "${field.name.value}";`,
    ...typeReference(field.type!),
    ...flagMember("hasDefault", field.defaultValue !== undefined),
    ...directivesMember([field]),
  ];
  const args = fieldMembers(field.arguments ?? [], commentOf);
  if (args.length === 0) return [`{ ${own.join(" ").slice(0, -1)} }`];
  return objectType([...own, ...objectMember("args", args)]);
}

function fieldMembers(
  fields: readonly NamedNode[],
  commentOf: CommentOf,
): Lines {
  return namedMembers(fields, commentOf, (it) => fieldType(it, commentOf));
}

/** One type, from its definition and its extensions in one file. */
function typeMember(parts: SdlType[], commentOf: CommentOf): Lines {
  const definition = parts.find((it) => !it.isExtension);
  const { name, kind, node } = definition ?? parts[0]!;
  const nodes: NamedNode[] = parts.map((it) => it.node);
  const fields = nodes.flatMap((it) => it.fields ?? []);
  const values = nodes.flatMap((it) => it.values ?? []);
  const members = nodes.flatMap((it) => it.types ?? []);
  return [
    ...commentOf(node),
    ...objectMember(name, [
      `kind: "${kind}";`,
      ...flagMember("extend", !definition),
      ...unionMember("interfaces", parts.flatMap((it) => it.interfaces)),
      ...unionMember("members", members.map((it) => it.name.value)),
      ...directivesMember(nodes),
      ...objectMember("fields", fieldMembers(fields, commentOf)),
      ...objectMember(
        "values",
        namedMembers(values, commentOf, () => ["true"]),
      ),
    ]),
  ];
}

/** The root types that `schema { … }` and its extensions name. */
function schemaMembers(definitions: readonly DefinitionNode[]): Lines {
  const operations = definitions.flatMap((it) =>
    "operationTypes" in it ? it.operationTypes ?? [] : []
  );
  if (operations.length === 0) return [];
  const isDefined = definitions.some((it) => it.kind === "SchemaDefinition");
  return [
    ...groupBy(operations, (it) => it.operation).flatMap(([operation, all]) =>
      unionMember(operation, all.map((it) => it.type.name.value))
    ),
    ...flagMember("extend", !isDefined),
  ];
}

/** The object types that implement each interface. */
function implementerMembers(types: SdlType[]): Lines {
  const pairs = types.filter((it) => it.kind === "type").flatMap((type) =>
    type.interfaces.map((implemented) => ({ implemented, name: type.name }))
  );
  return groupBy(pairs, (it) => it.implemented).flatMap(([key, all]) =>
    unionMember(key, all.map((it) => it.name))
  );
}

/** The body of an interface that declares some definitions. */
export function printDeclarations(
  definitions: readonly DefinitionNode[],
  types: SdlType[],
  commentOf: CommentOf,
): string {
  const typeMembers = groupBy(types, (it) => it.name).flatMap(([, parts]) =>
    typeMember(parts, commentOf)
  );
  const inputs = types.filter((it) => it.kind === "input");
  const outputs = types.filter((it) => it.kind !== "input");
  return objectType([
    ...objectMember("schema", schemaMembers(definitions)),
    ...unionMember("inputs", inputs.map((it) => it.name)),
    ...unionMember("outputs", outputs.map((it) => it.name)),
    ...objectMember("implementers", implementerMembers(types)),
    ...member("types", objectType(typeMembers)),
  ]).join("\n");
}

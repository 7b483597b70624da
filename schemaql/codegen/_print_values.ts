// Prints the types of values: each type under its own name, arguments and default sources.

import type { NamedNode } from "../model/_plain_sdl.ts";
import { braced, indented, type Lines } from "../print/_typescript.ts";
import type { MergedType } from "./_catalogue.ts";
import { codegenCase, declaredName, pascalCase } from "./_names.ts";
import {
  literals,
  type Printing,
  typeAlias,
  unionType,
  valueOf,
  type View,
} from "./_printing.ts";

/** A resolver gets each default, and a source may leave out a field that takes arguments. */
function isPresent(field: NamedNode, view: View): boolean {
  if (field.defaultValue !== undefined) return true;
  if (field.type!.kind !== "NonNullType") return false;
  return view === "plain" || !field.arguments?.length;
}

function fieldLines(field: NamedNode, view: View, printing: Printing): Lines {
  const key = field.name.value + (isPresent(field, view) ? "" : "?");
  return [
    ...view === "result" ? [] : printing.commentOf(field),
    `${key}: ${valueOf(field.type!, view, printing)};`,
  ];
}

/** An object with these fields. */
export function objectOf(
  fields: readonly NamedNode[],
  view: View,
  printing: Printing,
  typename?: string,
): Lines {
  const lines = [
    ...typename ? [`__typename?: "${typename}";`] : [],
    ...fields.flatMap((it) => fieldLines(it, view, printing)),
  ];
  return braced(lines);
}

/** An input with `@oneOf`: exactly one of its fields, and not `null`. */
function oneOf(fields: NamedNode[], printing: Printing): Lines {
  return unionType(fields.map((given) => {
    const required = { kind: "NonNullType", type: given.type };
    const lines = fields.flatMap((it) =>
      it === given
        ? fieldLines({ ...it, type: required } as NamedNode, "input", printing)
        : `${it.name.value}?: never;`
    );
    return ["{", ...indented(indented(lines)), "  }"];
  }));
}

function plainType(type: MergedType, printing: Printing): Lines {
  const { name, kind, members, directives, possibleTypes } = type;
  if (kind === "enum") {
    const names = literals(members.map((it) => it.name.value));
    return [`$.Source<$Options, "${name}", ${names}>`];
  }
  if (kind === "union") {
    return [possibleTypes.map(declaredName).join(" | ") || "never"];
  }
  if (kind !== "input") {
    const typename = kind === "type" ? name : undefined;
    return objectOf(members, "plain", printing, typename);
  }
  return directives.some((it) => it.name.value === "oneOf")
    ? oneOf(members, printing)
    : objectOf(members, "input", printing);
}

/** The keys of graphql-codegen's enum, as in `Role.Admin`. A name that has none is its own key. */
function enumKeys({ members }: MergedType): string[] {
  const names = members.map((it) => it.name.value);
  const keys = names.map((it) => pascalCase(it));
  if (new Set(keys).size < keys.length) return names;
  return keys.map((key, at) => /^[A-Z]/.test(key) ? key : names[at]!);
}

/** The statements for an enum's members, as values and as types. */
function enumMembers(type: MergedType, printing: Printing): Lines[] {
  const name = declaredName(type.name);
  const keys = enumKeys(type);
  const values = type.members.flatMap((it, at) => [
    ...printing.commentOf(it),
    `${keys[at]}: "${it.name.value}",`,
  ]);
  // A key in lower case may be a keyword, which is no name for a type.
  const types = type.members.flatMap((it, at) =>
    /^[A-Z]/.test(keys[at]!) ? `type ${keys[at]} = "${it.name.value}";` : []
  );
  return [
    [`export const ${name} = {`, ...indented(values), "} as const;"],
    types.length
      ? [`export declare namespace ${name} {`, ...indented(types), "}"]
      : [],
  ];
}

/** The statements that export a type under its own name. */
export function printOwnName(type: MergedType, printing: Printing): Lines[] {
  const { name, kind, node } = type;
  const declared = declaredName(name);
  const comment = printing.commentOf(node);
  const statements = [
    [...comment, ...typeAlias(declared, plainType(type, printing))],
  ];
  if (kind === "enum") statements.push(...enumMembers(type, printing));
  if (declared !== name) {
    const keyword = kind === "enum" ? "export" : "export type";
    statements.push([`${keyword} { ${declared} as ${name} };`]);
  }
  printing.names.addSpelling(name, codegenCase(name));
  return statements;
}

/** A statement for the arguments of each field that has any. */
export function printArguments(type: MergedType, printing: Printing): Lines[] {
  return type.members.filter((it) => it.arguments?.length).map((field) =>
    typeAlias(
      printing.names.ofArguments(type.name, field.name.value),
      objectOf(field.arguments!, "input", printing),
    )
  );
}

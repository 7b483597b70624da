// What every part of a generated file is printed with.

import type { TypeNode } from "graphql";
import { type NamedNode, nameIn } from "../model/_plain_sdl.ts";
import { indented, type Lines } from "../print/_typescript.ts";
import type { Catalogue } from "./_catalogue.ts";
import { declaredName, type Names } from "./_names.ts";

/** The schema, and how the file refers to it. */
export interface Printing {
  catalogue: Catalogue;
  names: Names;
  /** The JSDoc of a node, with its file and line. */
  commentOf(node: NamedNode | undefined): Lines;
}

/**
 * Who sees a value.
 *
 * - `input`: a resolver, as an argument.
 * - `plain`: code that knows no `sources`.
 * - `source`: a resolver, as its parent.
 * - `result`: graphql, inside a default source. Lists may be readonly.
 * - `returned`: graphql, as what a resolver returns. A list may be any iterable.
 */
export type View = "input" | "plain" | "source" | "result" | "returned";

function namedValue(name: string, view: View, printing: Printing): string {
  const { kind, operation } = printing.catalogue.get(name)!;
  if (kind === "scalar" && view !== "returned") {
    const way = view === "input" ? "input" : "output";
    return `${printing.names.fixed("Scalars")}["${name}"]["${way}"]`;
  }
  if (view === "input" || view === "plain" || kind === "enum") {
    return declaredName(name);
  }
  // As a parent a root is `unknown`, but a field holds an object for it.
  const table = view === "source" && !operation ? "$Sources" : "$Results";
  return `${table}["${name}"]`;
}

function listOf(item: TypeNode, view: View, printing: Printing): string {
  const value = valueOf(item, view, printing);
  const isNullable = item.kind !== "NonNullType";
  if (view === "returned") {
    return `$.List<${value}${isNullable ? " | undefined" : ""}>`;
  }
  const isCompound = isNullable || value.startsWith("readonly ");
  const array = isCompound ? `(${value})[]` : `${value}[]`;
  return view === "result" ? `readonly ${array}` : array;
}

/** The TypeScript type of a field's type. */
export function valueOf(
  type: TypeNode,
  view: View,
  printing: Printing,
): string {
  const inner = type.kind === "NonNullType" ? type.type : type;
  const value = inner.kind === "ListType"
    ? listOf(inner.type, view, printing)
    : namedValue(nameIn(inner), view, printing);
  return inner === type ? `${value} | null` : value;
}

/** A union of strings. */
export function literals(names: string[]): string {
  return names.map((it) => `"${it}"`).join(" | ") || "never";
}

/** A statement that exports a type. */
export function typeAlias(name: string, type: Lines): Lines {
  const text = type.join("\n");
  const space = text.startsWith("\n") ? "" : " ";
  return `export type ${name} =${space}${text};`.split("\n");
}

/** A union with each member on its own lines. */
export function unionType(members: Lines[]): Lines {
  const lines = members.flatMap(([first, ...rest]) => [
    `| ${first}`,
    ...rest,
  ]);
  return members.length > 1 ? ["", ...indented(lines)] : members[0]!;
}

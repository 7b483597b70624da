// The data that moves through the stages: collect, parse, link, derive, print.

import type { Kind } from "./types.ts";

/** A type as it was found in the tree. */
export interface Source {
  /** The keys that lead to it. */
  path: string[];
  name: string;
  kind: Kind;
  /** Without a byte-order mark, and with `\n` between lines. */
  model: string;
  description: string;
  interfaces: string[];
  /** The fields to leave out of the twin, or `false` for no twin. */
  omit: readonly string[] | false;
}

/** A name in a model, and its offset there if it has one. */
export interface Name {
  name: string;
  at?: number | undefined;
}

/** A field's type: `[[Name!]]!` is `[[`, the name and `!]]!`. */
export interface TypeRef extends Name {
  before: string;
  after: string;
}

export interface Directive extends Name {
  /** As SDL: `@deprecated(reason: "x")`. */
  text: string;
}

/** A field, an argument or an enum value. */
export interface Member extends Name {
  description: string;
  /** The part of the description that was written as comments. */
  comment: string;
  type: TypeRef | undefined;
  args: readonly Member[];
  defaultValue: string | undefined;
  directives: readonly Directive[];
}

/** A type that has been parsed, or a twin. */
export interface Type {
  source: Source;
  name: string;
  kind: Kind;
  members: Member[];
  /** What it implements, or the members of a union. */
  others: Name[];
  directives: readonly Directive[];
}

export const BUILT_IN_SCALARS: readonly string[] = [
  "String",
  "Int",
  "Float",
  "Boolean",
  "ID",
];

/** A model as the stages read it, and as the positions of faults count it. */
export function normalize(model: string): string {
  return model.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

export function isRoot(name: string): boolean {
  return name === "Query" || name === "Mutation" || name === "Subscription";
}

export function twinName(name: string): string {
  return `Input${name}`;
}

export function isDeprecated({ directives }: Member): boolean {
  return directives.some((it) => it.name === "deprecated");
}

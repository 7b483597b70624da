// The data that moves through the stages of _compile.ts.

import type { Kind } from "./types.ts";

/** Text that was found in the tree: a model, or plain SDL. */
export interface Text {
  /** The keys that lead to it. */
  path: string[];
  /** Without a byte-order mark, and with `\n` between lines. */
  model: string;
}

/** A definition as it was found in the tree. */
export interface Source extends Text {
  name: string;
  /** An extension with no kind has the kind of the type that it extends. */
  kind: Kind | undefined;
  description: string;
  interfaces: string[];
  /** The fields to leave out of the generated input type, or `false` for all of them. */
  omit: readonly string[] | false;
  hasPatch: boolean;
  isExtension: boolean;
}

/** Resolvers as they were found in the tree. */
export interface ResolverSource {
  path: string[];
  value: unknown;
  /** The path of the definition or the SDL that they belong to. */
  owner: string[];
  /** The other keys of their folder. */
  beside: string[];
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
  /** The definition that it is written in. */
  source: Source;
  description: string;
  /** The part of the description that was written as comments. */
  comment: string;
  type: TypeRef | undefined;
  args: readonly Member[];
  defaultValue: string | undefined;
  directives: readonly Directive[];
}

/** A parsed definition, several merged definitions, or a generated input type. */
export interface Type {
  source: Source;
  name: string;
  kind: Kind;
  /** Whether it is printed with `extend`, since SDL defines it. */
  extendsSdl?: boolean;
  members: Member[];
  /** The interfaces that it implements, or the members of a union. */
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

/** Normalizes a model. The positions of diagnostics refer to the result. */
export function normalize(model: string): string {
  return model.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

export function isRoot(name: string): boolean {
  return name === "Query" || name === "Mutation" || name === "Subscription";
}

export const TWIN_PREFIX = /^(Input|Patch)/;

export function twinName(name: string): string {
  return `Input${name}`;
}

export function patchName(name: string): string {
  return `Patch${name}`;
}

/** Whether this is a generated `InputX` or `PatchX`, which shares the source of `X`. */
export function isTwin({ name, source }: Type): boolean {
  return name !== source.name;
}

export function isDeprecated({ directives }: Member): boolean {
  return directives.some((it) => it.name === "deprecated");
}

// Has graphql judge the schema, and traces each complaint back to a model or to SDL.

import {
  type ASTNode,
  type DefinitionNode,
  type GraphQLError,
  specifiedDirectives,
} from "graphql";
import {
  type Known,
  modelNodes,
  sdlNodes,
  standInNodes,
} from "./_definition_nodes.ts";
import type { Faults } from "../model/_faults.ts";
import type { Entry } from "../merge/_group_by_name.ts";
import { complaints } from "./_graphql_rules.ts";
import { isTwin, type Member, type Text, type Type } from "../model/_model.ts";
import type { Surroundings } from "../read/_read_plain_sdl.ts";
import type { Kind, SchemaQLOptions } from "../model/types.ts";

/** A schema whose names and syntax are sound. */
export interface Sound {
  /** The models and their twins. */
  types: Type[];
  surroundings: Surroundings;
  entries: Map<string, Entry>;
  kinds: Map<string, Kind>;
  /** Whether the caller has nothing more to define. */
  isClosed: boolean;
}

function isPlain({ directives, defaultValue, args }: Member): boolean {
  return directives.length === 0 && defaultValue === undefined &&
    args.every(isPlain);
}

/** Whether the earlier stages have already shown all that there is to show. */
function isPlainType(type: Type): boolean {
  const { kind, members, others, directives } = type;
  const isWrittenInput = kind === "input" && !isTwin(type);
  return !isWrittenInput && directives.length === 0 &&
    (kind === "union" || others.length === 0) && members.every(isPlain);
}

/** Whether a field's type would fit its interface's, given the caller's types. */
function mayBeSubtype(message: string, kinds: Map<string, Kind>): boolean {
  const found =
    /^Interface field \S+ expects type \[*(\w+)(\S*) but \S+ is type \[*(\w+)(\S*)\.$/
      .exec(message);
  if (!found) return false;
  const [, wanted = "", wantedWrapping = "", got = "", gotWrapping = ""] =
    found;
  const levels = [wantedWrapping.split("]"), gotWrapping.split("]")] as const;
  const wrapsAlike = levels[0].length === levels[1].length &&
    levels[0].every((mark, at) => !mark || levels[1][at]);
  if (!wrapsAlike) return false;

  const [above, below] = [kinds.get(wanted), kinds.get(got)];
  if (above === undefined) {
    return below === undefined || below === "type" || below === "interface";
  }
  return below === undefined && (above === "interface" || above === "union");
}

function holds(outer: ASTNode, inner: ASTNode): boolean {
  return outer.loc!.source === inner.loc?.source &&
    outer.loc!.start <= inner.loc.start && inner.loc.end <= outer.loc!.end;
}

/** The innermost member that `node` is in. */
function memberAt(
  node: ASTNode,
  parent: ASTNode,
  members: readonly Member[],
): Member | undefined {
  const { fields, values, arguments: args } = parent as Partial<
    Record<"fields" | "values" | "arguments", readonly ASTNode[]>
  >;
  const nodes = fields ?? values ?? args ?? [];
  const index = nodes.findIndex((it) => holds(it, node));
  const member = members[index];
  return member && (memberAt(node, nodes[index]!, member.args) ?? member);
}

/** Adds each complaint as a fault. `nodes` are the definitions of `types`. */
function trace(
  errors: readonly GraphQLError[],
  types: Type[],
  nodes: ASTNode[],
  fallback: Text,
  faults: Faults,
): void {
  const seen = new Set<string>();
  for (const { message, nodes: named } of errors) {
    if (faults.isFull) return;
    // Of an interface and its implementation, graphql names the latter last.
    const node = named?.filter((it) => it.loc).at(-1);
    const index = node ? nodes.findIndex((it) => holds(it, node)) : -1;
    const type = types[index];
    if (type) {
      const { source, at = 0 } = memberAt(node!, nodes[index]!, type.members) ??
        { source: type.source };
      // A type and its twin have the same faults.
      const key = `${source.path} ${at} ${message}`;
      if (!seen.has(key)) faults.add(source, at, message);
      seen.add(key);
    } else if (node) faults.addAt(node, message);
    else faults.add(fallback, 0, message);
  }
}

/**
 * A twin is legal as it is made. Unless SDL or a default depends on its fields,
 * a scalar can stand in for it, which spares graphql a third of its work.
 */
function needsTwins({ types, surroundings, kinds }: Sound): boolean {
  const leansOnInput = (member: Member): boolean =>
    member.defaultValue !== undefined &&
      kinds.get(member.type!.name) === "input" ||
    member.args.some(leansOnInput);
  return surroundings.files.length > 0 ||
    types.some((it) => it.members.some(leansOnInput));
}

export function validate(
  sound: Sound,
  options: SchemaQLOptions,
  faults: Faults,
): void {
  const { surroundings, entries, kinds, isClosed } = sound;
  const { files, locations, linked } = surroundings;
  const suspect = sound.types.find((it) => !isPlainType(it))?.source ??
    files[0];
  if (!suspect) return;
  const twins = needsTwins(sound) ? [] : sound.types.filter(isTwin);
  const leftOut = new Set(twins.map((it) => it.name));
  const types = sound.types.filter((it) => !leftOut.has(it.name));

  const isDeclared = (name: string): boolean =>
    locations.has(name) || specifiedDirectives.some((it) => it.name === name);
  const known: Known = {
    hasType: (name) => kinds.has(name),
    hasDirective: (name) =>
      isDeclared(name) || isClosed && !linked?.unchecked.has(name),
  };
  const standIns = new Map<string, Kind>();
  const use = (name: string): void => {
    if (!kinds.has(name) || leftOut.has(name)) standIns.set(name, "scalar");
  };
  for (const member of types.flatMap((it) => it.members)) {
    if (member.type) use(member.type.name);
    for (const arg of member.args) use(arg.type!.name);
  }
  for (const { name, kind, base } of entries.values()) {
    if (!base) standIns.set(name, kind);
  }

  const written = sdlNodes(surroundings, known, use);
  const others = [...written, ...standInNodes(standIns)];
  const judge = (models: DefinitionNode[]): GraphQLError[] =>
    complaints([...models, ...others], written).filter((it) =>
      isClosed || !mayBeSubtype(it.message, kinds)
    );
  // Locations keep every token alive, so they are made only to trace a complaint.
  if (judge(modelNodes(types, known, options, true)).length === 0) return;
  const located = modelNodes(types, known, options, false);
  trace(judge(located), types, located, suspect, faults);
}

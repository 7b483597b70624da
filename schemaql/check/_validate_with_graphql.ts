// Validates the schema with graphql, and traces each error back to a model or to SDL.

import {
  type DefinitionNode,
  type GraphQLError,
  specifiedDirectives,
} from "graphql";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { isTwin, type Member, type Type } from "../model/_model.ts";
import type { Kind } from "../model/types.ts";
import type { Twinned } from "../twins/_add_twins.ts";
import {
  type Known,
  modelNodes,
  sdlNodes,
  standInNodes,
} from "./_definition_nodes.ts";
import { graphqlErrors } from "./_graphql_rules.ts";
import { traceErrors } from "./_trace_errors.ts";

function isPlain({ directives, defaultValue, args }: Member): boolean {
  return directives.length === 0 && defaultValue === undefined &&
    args.every(isPlain);
}

/** Whether the earlier stages have already checked everything about a type. */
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

/**
 * A generated input type is always valid. Unless SDL or a default depends on its
 * fields, a scalar can replace it, which spares graphql a third of its work.
 */
function needsTwins({ types, plainSdl, kinds }: Twinned): boolean {
  const hasInputObjectDefault = (member: Member): boolean =>
    member.defaultValue !== undefined &&
      kinds.get(member.type!.name) === "input" ||
    member.args.some(hasInputObjectDefault);
  return plainSdl.files.length > 0 ||
    types.some((it) => it.members.some(hasInputObjectDefault));
}

/** Call it only for a schema whose names and syntax are valid. */
export function validateWithGraphql(
  schema: Twinned,
  diagnostics: Diagnostics,
): void {
  const { options, plainSdl, entries, kinds, isClosed } = schema;
  const { files, locations, linked } = plainSdl;
  const fallback = schema.types.find((it) => !isPlainType(it))?.source ??
    files[0];
  if (!fallback) return;
  const twins = needsTwins(schema) ? [] : schema.types.filter(isTwin);
  const leftOut = new Set(twins.map((it) => it.name));
  const types = schema.types.filter((it) => !leftOut.has(it.name));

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

  const written = sdlNodes(plainSdl, known, use);
  const others = [...written, ...standInNodes(standIns)];
  const errorsOf = (models: DefinitionNode[]): GraphQLError[] =>
    graphqlErrors([...models, ...others], written).filter((it) =>
      isClosed || !mayBeSubtype(it.message, kinds)
    );
  // Locations keep every token in memory, so they are made only to trace an error.
  if (errorsOf(modelNodes(types, known, options, true)).length === 0) {
    return;
  }
  const located = modelNodes(types, known, options, false);
  traceErrors(errorsOf(located), types, located, fallback, diagnostics);
}

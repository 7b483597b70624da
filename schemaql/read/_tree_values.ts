// Tells apart what a tree may hold: definitions, folders, plain SDL and
// resolvers. A tree from deepRequire() does not say which values were files.

import { type DocumentNode, parse, print } from "graphql";
import { attempt, peek } from "../../internal/attempt.ts";
import { classesOf } from "../../internal/classes.ts";
import {
  isBoolean,
  isObject,
  isPlainObject,
  isRecord,
  isString,
  isStringList,
} from "../../internal/guards.ts";
import { A_BOOLEAN, A_STRING, type Rule, show } from "../../errors/internal.ts";
import { nearest, suggest } from "../../internal/suggest.ts";
import { normalize } from "../model/_model.ts";
import { isDocument } from "../model/_plain_sdl.ts";
import type { Kind } from "../model/types.ts";

export type Node = Record<string, unknown>;

const KINDS: Kind[] = ["type", "interface", "enum", "union", "scalar", "input"];

function isTwinOptions(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { omit, patch } = value;
  if (patch === undefined) return isStringList(omit);
  return isBoolean(patch) && isStringList(omit ?? []);
}

/** The keys of a definition, with what each must be. Any other key is a child. */
export const KEYS: ReadonlyMap<string, Rule> = new Map<string, Rule>([
  ["model", A_STRING],
  // A lone surrogate is no character, and GraphQL has no way to write one.
  ["description", [
    "well-formed text",
    (it) => isString(it) && !/\p{Cs}/u.test(it),
  ]],
  ["name", A_STRING],
  ["kind", [`one of ${KINDS.join(", ")}`, (it) => KINDS.includes(it as Kind)]],
  ["implements", [
    "a name or a list of names",
    (it) => isStringList([it].flat()),
  ]],
  ["input", [
    "false or { omit: [names], patch: true }",
    (it) => isBoolean(it) || isTwinOptions(it),
  ]],
  ["extend", A_BOOLEAN],
  ["resolvers", ["anything", () => true]],
]);

export function suggestKind(value: unknown): string {
  return suggest(show(value), KINDS);
}

/** Whether this is meant to be a definition, even if its model is invalid. */
export function isDefinition(node: Node): boolean {
  const { model, kind } = node;
  return kind === "scalar" || model !== undefined && !isRecord(model);
}

/** Whether this is a valid definition, or a folder that contains one. */
export function holdsDefinition(
  value: unknown,
  seen = new Set<Node>(),
): boolean {
  if (!isRecord(value) || seen.has(value)) return false;
  if (isString(value.model) || value.kind === "scalar") return true;
  seen.add(value);
  return isPlainObject(value) && seen.size <= MAX_SEARCHED &&
    Object.values(value).some((it) => holdsDefinition(it, seen));
}

/** The most objects that are searched to classify the value that holds them. */
const MAX_SEARCHED = 1000;

/** A line that starts a definition, perhaps after its description. */
const STARTS_A_DEFINITION =
  /^[ \t\uFEFF]*(".*"[ \t]*)?(extend|type|interface|enum|input|union|scalar|directive|schema)\b/m;

/** Whether this is meant to be plain SDL, and is not a definition's misspelt key. */
export function isSdl(
  key: string,
  value: unknown,
): value is string | DocumentNode {
  if (!isString(value)) return isDocument(value);
  if (STARTS_A_DEFINITION.test(value)) return true;
  return (value.includes("{") || isBlank(value)) && !nearest(key, KEYS.keys());
}

/** Whether SDL holds nothing but comments. */
export function isBlank(text: string): boolean {
  return text.replace(/#.*/g, "").trim() === "";
}

/** The text of SDL. A document keeps its source text, unless it was changed after parsing. */
export function sdlText(sdl: string | DocumentNode): string {
  if (isString(sdl)) return normalize(sdl);
  const printed = print(sdl);
  const written = sdl.loc?.source.body;
  const isSame = written && attempt(() => print(parse(written))) === printed;
  return normalize(isSame ? written : printed);
}

/** For the resolvers under `Product.resolvers`, the key `Product`. */
export function ownerOfResolvers(
  key: string,
  value: unknown,
): string | undefined {
  if (!key.endsWith(".resolvers") || holdsDefinition(value)) return undefined;
  return key.slice(0, -".resolvers".length);
}

/** The hint for a key among resolvers that looks like the name of an export. */
export function hintForNamedExport(
  key: string,
  value: unknown,
): string | undefined {
  const isField = peek(value, "subscribe") ?? peek(value, "resolve");
  return isRecord(value) && !isField
    ? `If '${key}' is a named export, make it the default export.`
    : undefined;
}

/** Whether anything in a value is meant for a schema, even if it is misspelt. */
export function isFolder(
  value: unknown,
  seen = new Set<Node>(),
): value is Node {
  if (!isRecord(value)) return false;
  // The collector reports a tree that holds itself or is too deep.
  if (seen.has(value) || seen.size > MAX_SEARCHED) return true;
  seen.add(value);
  return Object.entries(value).some(([key, child]) =>
    key.endsWith(".resolvers") || isSdl(key, child) && key !== "description" ||
    isRecord(child) &&
      (isDefinition(child) || misspeltModelKey(child) !== undefined) ||
    isPlainObject(child) && isFolder(child, seen)
  );
}

/** The key that was probably meant to be `model`. */
export function misspeltModelKey(node: Node): string | undefined {
  return Object.keys(node).find((key) =>
    isString(node[key]) && nearest(key, ["model"])
  );
}

/** "a function", "a GraphQLScalarType" */
export function whatIs(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (Array.isArray(value)) return "a list";
  if (!isObject(value)) return `a ${typeof value}`;
  const [Class] = isPlainObject(value) ? [] : classesOf(value);
  const name = peek(value, Symbol.toStringTag) ?? peek(Class, "name");
  return Class && isString(name) && name
    ? `an instance of ${name}`
    : "an object";
}

/** Whether this is a `GraphQLScalarType`, of any copy of graphql. */
export function isScalarType(value: unknown): value is Node & { name: string } {
  return peek(value, Symbol.toStringTag) === "GraphQLScalarType";
}

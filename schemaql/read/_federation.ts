// A subgraph does not declare its directives: `@link` imports them.

import {
  type ConstDirectiveNode,
  type DefinitionNode,
  parse,
  valueFromASTUntyped,
} from "graphql";
import { peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import type { Linked } from "../model/_plain_sdl.ts";

const ANYWHERE =
  "FIELD_DEFINITION | OBJECT | INTERFACE | UNION | ARGUMENT_DEFINITION | SCALAR | ENUM | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION";
const GUARDED = "FIELD_DEFINITION | OBJECT | INTERFACE | SCALAR | ENUM";

const LINK = `scalar link__Any
directive @link(url: String!, as: String, for: link__Any, import: [link__Any]) repeatable on SCHEMA`;

/** The directives of Apollo Federation 2, each as its latest version has it. */
const FEDERATION = new Map(Object.entries({
  authenticated: `on ${GUARDED}`,
  cacheTag: "(format: String!) repeatable on FIELD_DEFINITION | OBJECT",
  composeDirective: "(name: String!) repeatable on SCHEMA",
  context: "(name: String!) repeatable on INTERFACE | OBJECT | UNION",
  cost:
    "(weight: Int!) on ARGUMENT_DEFINITION | ENUM | FIELD_DEFINITION | INPUT_FIELD_DEFINITION | OBJECT | SCALAR",
  extends: "on OBJECT | INTERFACE",
  external: "(reason: String) on OBJECT | FIELD_DEFINITION",
  fromContext: "(field: String) on ARGUMENT_DEFINITION",
  inaccessible: `on ${ANYWHERE}`,
  interfaceObject: "on OBJECT",
  key:
    "(fields: String!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE",
  listSize:
    "(assumedSize: Int, slicingArguments: [String!], sizedFields: [String!], requireOneSlicingArgument: Boolean = true) on FIELD_DEFINITION",
  override: "(from: String!, label: String) on FIELD_DEFINITION",
  policy: `(policies: [[String!]!]!) on ${GUARDED}`,
  provides: "(fields: String!) on FIELD_DEFINITION",
  requires: "(fields: String!) on FIELD_DEFINITION",
  requiresScopes: `(scopes: [[String!]!]!) on ${GUARDED}`,
  shareable: "repeatable on OBJECT | FIELD_DEFINITION",
  tag: `(name: String!) repeatable on SCHEMA | ${ANYWHERE}`,
}));

export function linksIn(
  definition: DefinitionNode,
): readonly ConstDirectiveNode[] {
  const { kind } = definition;
  if (kind !== "SchemaDefinition" && kind !== "SchemaExtension") return [];
  return definition.directives?.filter((it) => it.name.value === "link") ?? [];
}

function argumentOf(link: ConstDirectiveNode, name: string): unknown {
  const found = link.arguments?.find((it) => it.name.value === name);
  return found && valueFromASTUntyped(found.value);
}

/** The specification that a link names, whatever its version. */
export function specificationOf(link: ConstDirectiveNode): string {
  return `${argumentOf(link, "url")}`.replace(/(\/v\d+\.\d+)?\/?$/, "");
}

/** The name in this schema of each import, by its name in the specification. */
function importsOf(link: ConstDirectiveNode): Map<string, string> {
  const pairs = [argumentOf(link, "import") ?? []].flat().map((it) => {
    const name = peek(it, "name") ?? it;
    return [name, peek(it, "as") ?? name];
  });
  const isName = (it: unknown): boolean =>
    isString(it) && /^@?[A-Za-z_]\w*$/.test(it);
  return new Map(pairs.filter((it) => it.every(isName)) as [string, string][]);
}

/** The name of a directive, or of a type, as an import writes it. */
function importName(definition: DefinitionNode): string | undefined {
  const name = "name" in definition ? definition.name?.value : undefined;
  return definition.kind === "DirectiveDefinition" ? `@${name}` : name;
}

/** The definitions that a schema's links import, or `undefined` if it has no link. */
export function linked(definitions: DefinitionNode[]): Linked | undefined {
  const links = definitions.flatMap(linksIn);
  if (links.length === 0) return undefined;
  const lines = [LINK];
  const unchecked = new Set<string>();
  for (const link of links) {
    const imports = importsOf(link);
    if (/\/federation\/v2\.\d+\/?$/.test(`${argumentOf(link, "url")}`)) {
      const renamed = `${argumentOf(link, "as") ?? ""}`;
      const prefix = /^[A-Za-z]\w*$/.test(renamed) ? renamed : "federation";
      for (const [name, rest] of FEDERATION) {
        const alias = imports.get(`@${name}`)?.replace("@", "");
        lines.push(`directive @${alias ?? `${prefix}__${name}`} ${rest}`);
        imports.delete(`@${name}`);
      }
    }
    for (const name of imports.values()) {
      if (name.startsWith("@")) unchecked.add(name.slice(1));
      else lines.push(`scalar ${name}`);
    }
  }
  // The schema's own definitions take precedence.
  const taken = new Set(definitions.map(importName));
  const all = parse(lines.join("\n"), { noLocation: true }).definitions;
  const byName = new Map(all.map((it) => [importName(it), it]));
  return {
    definitions: [...byName].flatMap(([name, it]) => taken.has(name) ? [] : it),
    unchecked,
  };
}

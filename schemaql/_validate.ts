// The rules that tie types to each other are graphql's to judge: interfaces,
// defaults, directives and cycles of inputs. This builds the schema, with
// stand-ins for the caller's names, and traces each complaint back to a model.

import {
  type ASTNode,
  buildASTSchema,
  type DocumentNode,
  GraphQLError,
  GraphQLSchema,
  isInputType,
  KnownArgumentNamesRule,
  KnownDirectivesRule,
  parse,
  ProvidedRequiredArgumentsRule,
  specifiedDirectives,
  typeFromAST,
  UniqueArgumentNamesRule,
  UniqueDirectivesPerLocationRule,
  UniqueInputFieldNamesRule,
  validate as validateDocument,
  validateSchema,
  valueFromAST,
  ValuesOfCorrectTypeRule,
  visit,
} from "graphql";
import type { Faults } from "./_faults.ts";
import { BUILT_IN_SCALARS, type Member, type Type } from "./_model.ts";
import { addAt, type Outside } from "./_outside.ts";
import { printType } from "./_print.ts";
import type { SchemaQLOptions } from "./types.ts";

const DIRECTIVE_RULES = [
  KnownDirectivesRule,
  KnownArgumentNamesRule,
  ProvidedRequiredArgumentsRule,
  UniqueArgumentNamesRule,
  UniqueDirectivesPerLocationRule,
  UniqueInputFieldNamesRule,
  ValuesOfCorrectTypeRule,
];

/**
 * graphql 17 alone objects to a deprecated field whose interface's is not, and
 * public schemas have them. The output does not depend on the version.
 */
const LEFT_TO_THE_CALLER =
  /^Query root type must be provided|is not deprecated, so implementation/;

function isPlain({ directives, defaultValue, args }: Member): boolean {
  return directives.length === 0 && defaultValue === undefined &&
    args.every(isPlain);
}

/** Whether the earlier stages have already shown all that there is to show. */
function isPlainType(
  { source, kind, members, others, directives }: Type,
): boolean {
  return source.kind !== "input" && directives.length === 0 &&
    (kind === "union" || others.length === 0) && members.every(isPlain);
}

/** The type without what only the caller's definitions could judge. */
function checkable(
  type: Type,
  defined: Set<string>,
  hasDirective: (name: string) => boolean,
): Type {
  const strip = (member: Member): Member => ({
    ...member,
    description: "",
    comment: "",
    args: member.args.map(strip),
    directives: member.directives.filter((it) => hasDirective(it.name)),
  });
  const others = type.others.filter((it) => defined.has(it.name));
  return {
    ...type,
    // A union of the caller's types alone is as unknown as they are.
    kind: type.kind === "union" && others.length === 0 ? "scalar" : type.kind,
    members: type.members.map(strip),
    others,
    directives: type.directives.filter((it) =>
      hasDirective(it.name) && (type.kind !== "union" || others.length > 0)
    ),
  };
}

function namesUsedBy(types: Type[]): Set<string> {
  const members = types.flatMap((type) =>
    type.members.flatMap((it) => [it, ...it.args])
  );
  return new Set(members.flatMap((it) => it.type?.name ?? []));
}

/** graphql 16 drops a default that does not fit its type, and says nothing. */
function badDefaults(
  schema: GraphQLSchema,
  document: DocumentNode,
): GraphQLError[] {
  const errors: GraphQLError[] = [];
  visit(document, {
    InputValueDefinition({ name, type: typeNode, defaultValue }) {
      const type = defaultValue && typeFromAST(schema, typeNode);
      if (isInputType(type) && valueFromAST(defaultValue, type) === undefined) {
        errors.push(
          new GraphQLError(
            `The default of '${name.value}' is not a value of the type ${type}.`,
            { nodes: defaultValue },
          ),
        );
      }
    },
  });
  return errors;
}

function complaints(document: DocumentNode): readonly GraphQLError[] {
  try {
    const schema = buildASTSchema(document, { assumeValidSDL: true });
    const errors = validateSchema(schema).filter((it) =>
      !LEFT_TO_THE_CALLER.test(it.message)
    );
    if (errors.length) return errors;
    // The same types, without the complaints that were let through above.
    const trusted = new GraphQLSchema({
      ...schema.toConfig(),
      assumeValid: true,
    });
    return [
      ...validateDocument(trusted, document, DIRECTIVE_RULES),
      ...badDefaults(schema, document),
    ];
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    if (!(error instanceof RangeError)) throw error;
    return [
      new GraphQLError(
        "graphql ran out of stack: a default refers to its own type, or inputs nest too deep.",
      ),
    ];
  }
}

/** Whether a field's type would fit its interface's, given the caller's types. */
function mayBeSubtype(
  message: string,
  kindOf: (name: string) => string,
): boolean {
  const found =
    /^Interface field \S+ expects type \[*(\w+)(\S*) but \S+ is type \[*(\w+)(\S*)\.$/
      .exec(message);
  if (!found) return false;
  const [, wanted = "", wantedWrapping = "", got = "", gotWrapping = ""] =
    found;
  const levels = [wantedWrapping.split("]"), gotWrapping.split("]")] as const;
  const wrapsAlike = levels[0].length === levels[1].length &&
    levels[0].every((mark, at) => !mark || levels[1][at]);
  return wrapsAlike &&
    /^(unknown (unknown|type|interface)|(interface|union) unknown)$/.test(
      `${kindOf(wanted)} ${kindOf(got)}`,
    );
}

function holds(outer: ASTNode, inner: ASTNode): boolean {
  return outer.loc!.source === inner.loc?.source &&
    outer.loc!.start <= inner.loc.start && inner.loc.end <= outer.loc!.end;
}

/** The offset in the model of the member that `node` is in. */
function offsetOf(
  node: ASTNode,
  parent: ASTNode,
  members: readonly Member[],
): number | undefined {
  const { fields, values, arguments: args } = parent as Partial<
    Record<"fields" | "values" | "arguments", readonly ASTNode[]>
  >;
  const nodes = fields ?? values ?? args ?? [];
  const index = nodes.findIndex((it) => holds(it, node));
  const member = members[index];
  return member && (offsetOf(node, nodes[index]!, member.args) ?? member.at);
}

/** Has graphql check the types, beside the caller's definitions if they are known. */
export function validate(
  types: Type[],
  outside: Outside | undefined,
  options: SchemaQLOptions,
  faults: Faults,
): void {
  const suspect = types.find((it) => !isPlainType(it));
  if (!suspect && !outside) return;

  const defined = new Set([
    ...BUILT_IN_SCALARS,
    ...types.map((it) => it.name),
    ...outside?.kinds.keys() ?? [],
  ]);
  const standIns = [...namesUsedBy(types)].filter((name) => !defined.has(name));
  const hasDirective = (name: string): boolean =>
    !!outside || specifiedDirectives.some((it) => it.name === name);
  const sdl = types.map((it) =>
    printType(checkable(it, defined, hasDirective), options)
  );
  const ours =
    parse([...sdl, ...standIns.map((name) => `scalar ${name}\n`)].join(""))
      .definitions;
  const definitions = [...ours, ...outside?.definitions ?? []];

  const kinds = new Map(types.map((it) => [it.name, it.kind]));
  const kindOf = (name: string): string =>
    kinds.get(name) ?? (defined.has(name) ? "scalar" : "unknown");
  const seen = new Set<string>();
  for (
    const error of complaints({ kind: "Document", definitions } as DocumentNode)
  ) {
    if (faults.isFull) return;
    if (!outside && mayBeSubtype(error.message, kindOf)) continue;

    // Of an interface and its implementation, graphql names the latter last.
    const node = error.nodes?.at(-1);
    const index = node ? ours.findIndex((it) => holds(it, node)) : -1;
    const type = types[index];
    if (type) {
      const at = offsetOf(node!, ours[index]!, type.members) ?? 0;
      // A type and its twin have the same faults.
      const key = `${type.source.name} ${at} ${error.message}`;
      if (!seen.has(key)) faults.add(type.source, at, error.message);
      seen.add(key);
    } else if (node?.loc) {
      addAt(faults, node, error.message);
    } else faults.add((suspect ?? types[0]!).source, 0, error.message);
  }
}

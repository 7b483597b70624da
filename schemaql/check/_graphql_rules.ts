// graphql checks the rules that relate types to each other: interfaces,
// defaults, directives, extensions and cycles of inputs.

import {
  buildASTSchema,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLDirective,
  GraphQLError,
  GraphQLSchema,
  type InputValueDefinitionNode,
  isInputType,
  isRequiredArgument,
  KnownArgumentNamesRule,
  KnownDirectivesRule,
  LoneSchemaDefinitionRule,
  ProvidedRequiredArgumentsRule,
  typeFromAST,
  UniqueArgumentDefinitionNamesRule,
  UniqueArgumentNamesRule,
  UniqueDirectiveNamesRule,
  UniqueDirectivesPerLocationRule,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueInputFieldNamesRule,
  UniqueOperationTypesRule,
  validate as validateDocument,
  validateSchema,
  type ValidationRule,
  valueFromAST,
  ValuesOfCorrectTypeRule,
} from "graphql";
import { peek } from "../../internal/attempt.ts";

/** The rules that `buildSchema` applies to plain SDL, and the earlier stages do not. */
const SDL_RULES = [
  LoneSchemaDefinitionRule,
  UniqueArgumentDefinitionNamesRule,
  UniqueDirectiveNamesRule,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueOperationTypesRule,
] as unknown as ValidationRule[];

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
 * Only graphql 17 refuses a deprecated field whose interface's field is not deprecated.
 * Public schemas have such fields, and our result must not depend on the version.
 */
const IGNORED_ERRORS =
  /^Query root type must be provided|is not deprecated, so implementation/;

/** A definition, a field, an argument or an enum value. */
interface Holder {
  kind: string;
  directives?: readonly ConstDirectiveNode[] | undefined;
  fields?: readonly Holder[] | undefined;
  values?: readonly Holder[] | undefined;
  arguments?: readonly Holder[] | undefined;
}

/** Calls `action` on a node and its descendants. graphql's `visit` takes ten times as long. */
function walk(
  node: Holder,
  action: (node: Holder, parent?: Holder) => void,
  parent?: Holder,
): void {
  action(node, parent);
  for (const child of node.fields ?? node.values ?? node.arguments ?? []) {
    walk(child, action, node);
  }
}

/** The location of a directive on a member, or on an object type. */
function locationOf(
  { kind }: Holder,
  parent: Holder | undefined,
): string | undefined {
  if (kind === "ObjectTypeDefinition") return "OBJECT";
  if (kind === "FieldDefinition") return "FIELD_DEFINITION";
  if (kind === "EnumValueDefinition") return "ENUM_VALUE";
  if (kind !== "InputValueDefinition") return undefined;
  return parent?.fields ? "INPUT_FIELD_DEFINITION" : "ARGUMENT_DEFINITION";
}

function hasRepeat(nodes: readonly { name: { value: string } }[]): boolean {
  return nodes.length > 1 &&
    new Set(nodes.map((it) => it.name.value)).size < nodes.length;
}

function hasRightArguments(
  { arguments: given = [] }: ConstDirectiveNode,
  { args }: GraphQLDirective,
): boolean {
  let matched = 0;
  for (const arg of args) {
    const value = given.find((it) => it.name.value === arg.name)?.value;
    if (!value) {
      if (isRequiredArgument(arg)) return false;
      continue;
    }
    const isSimple = value.kind !== "ObjectValue" && value.kind !== "ListValue";
    if (!isSimple || valueFromAST(value, arg.type) === undefined) return false;
    matched++;
  }
  return matched === given.length;
}

/** Whether a definition's directives are clearly valid, so that graphql's slow rules can skip it. */
function hasPlainDirectives(
  definition: DefinitionNode,
  schema: GraphQLSchema,
): boolean {
  let isPlain = true;
  walk(definition as Holder, (node, parent) => {
    const { directives = [] } = node;
    isPlain &&= !hasRepeat(directives) && directives.every((it) => {
      const directive = schema.getDirective(it.name.value);
      return directive?.locations.some((place) =>
        place === locationOf(node, parent)
      ) &&
        hasRightArguments(it, directive);
    });
  });
  return isPlain;
}

/** graphql 16 silently drops a default that does not fit its type. */
function badDefaults(
  schema: GraphQLSchema,
  definitions: DefinitionNode[],
): GraphQLError[] {
  const errors: GraphQLError[] = [];
  const check = (node: Holder): void => {
    const { name, type: typeNode, defaultValue } =
      node as InputValueDefinitionNode;
    const type = defaultValue && typeFromAST(schema, typeNode);
    if (!isInputType(type) || valueFromAST(defaultValue, type) !== undefined) {
      return;
    }
    const message =
      `The default of '${name.value}' is not a value of the type ${type}.`;
    errors.push(new GraphQLError(message, { nodes: defaultValue }));
  };
  for (const it of definitions) walk(it as Holder, check);
  return errors;
}

function documentOf(definitions: DefinitionNode[]): DocumentNode {
  return { kind: "Document", definitions } as DocumentNode;
}

function check(
  schema: GraphQLSchema,
  definitions: DefinitionNode[],
  rules: ValidationRule[],
): readonly GraphQLError[] {
  return validateDocument(schema, documentOf(definitions), rules, {
    maxErrors: Infinity,
  });
}

function badDirectives(
  schema: GraphQLSchema,
  definitions: DefinitionNode[],
): readonly GraphQLError[] {
  // A directive may be repeated across a type and its extensions.
  const extended = new Set(
    definitions.filter((it) => it.kind.endsWith("TypeExtension")).map(nameOf),
  );
  const doubtful = definitions.filter((it) =>
    extended.has(nameOf(it)) || !hasPlainDirectives(it, schema)
  );
  if (doubtful.length === 0) return [];
  // The same types, without the errors that we ignore.
  const trusted = new GraphQLSchema({
    ...schema.toConfig(),
    assumeValid: true,
  });
  return check(trusted, doubtful, DIRECTIVE_RULES);
}

function nameOf(definition: DefinitionNode): string {
  return "name" in definition ? definition.name?.value ?? "" : "";
}

function applyRules(
  definitions: DefinitionNode[],
  written: DefinitionNode[],
): readonly GraphQLError[] {
  const empty = new GraphQLSchema({ directives: [], assumeValid: true });
  const ofSdl = check(empty, written, SDL_RULES);
  if (ofSdl.length) return ofSdl;

  const schema = buildASTSchema(documentOf(definitions), {
    assumeValidSDL: true,
  });
  const ofTypes = validateSchema(schema).filter((it) =>
    !IGNORED_ERRORS.test(it.message)
  );
  if (ofTypes.length) return ofTypes;
  return [
    ...badDirectives(schema, definitions),
    ...badDefaults(schema, definitions),
  ];
}

/**
 * graphql's errors for a schema in which every name is defined.
 *
 * @param written The definitions that were written as plain SDL.
 */
export function graphqlErrors(
  definitions: DefinitionNode[],
  written: DefinitionNode[],
): readonly GraphQLError[] {
  try {
    return applyRules(definitions, written);
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    if (peek(error, "name") !== "RangeError") throw error;
    return [
      new GraphQLError(
        "graphql ran out of stack: a default refers to its own type, or inputs nest too deep.",
      ),
    ];
  }
}

import {
  type ConstDirectiveNode,
  type ConstValueNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  GraphQLError,
  type InputValueDefinitionNode,
  type NamedTypeNode,
  parse as parseDocument,
  type TypeNode,
} from "graphql";
import { commentOf } from "./_comments.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type {
  Directive,
  Member,
  Name,
  Source,
  Type,
  TypeRef,
} from "../model/_model.ts";
import { MODEL, parsableText } from "./_parsable_text.ts";
import type { Kind } from "../model/types.ts";

type MemberNode =
  & (FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode)
  & {
    type?: TypeNode;
    arguments?: readonly MemberNode[] | undefined;
    defaultValue?: ConstValueNode | undefined;
  };

/** The keys that a definition of any of the six kinds may have. */
interface TypeDefinitionNode {
  fields?: readonly MemberNode[];
  values?: readonly MemberNode[];
  types?: readonly NamedTypeNode[];
  interfaces?: readonly NamedTypeNode[];
  directives?: readonly ConstDirectiveNode[];
}

const SHAPES: Record<Kind, string> = {
  type: "Write the model as `{ name: Type }`.",
  interface: "Write the model as `{ name: Type }`.",
  input: "Write the model as `{ name: Type }`.",
  enum: "Write the model as `{ ONE TWO }`.",
  union: "Write the model as `One | Two`.",
  scalar: "A scalar's model holds directives alone, and may be left out.",
};

const NONE: readonly never[] = [];

/** A value on one line. graphql's own printer would indent into a block string. */
function printValue(node: ConstValueNode): string {
  if (node.kind === "StringValue") return JSON.stringify(node.value);
  if (node.kind === "ListValue") {
    return `[${node.values.map(printValue).join(", ")}]`;
  }
  if (node.kind === "ObjectValue") return `{${printPairs(node.fields)}}`;
  return node.kind === "NullValue" ? "null" : `${node.value}`;
}

function printPairs(
  pairs: readonly { name: { value: string }; value: ConstValueNode }[],
): string {
  return pairs.map((it) => `${it.name.value}: ${printValue(it.value)}`).join(
    ", ",
  );
}

// `shift` is the length of the header that turns the model into a definition.

function toName(
  { name }: { name: NamedTypeNode["name"] },
  shift: number,
): Name {
  return { name: name.value, at: name.loc!.start - shift };
}

function toDirectives(
  nodes: readonly ConstDirectiveNode[] | undefined,
  shift: number,
): readonly Directive[] {
  if (!nodes?.length) return NONE;
  return nodes.map((node) => ({
    ...toName(node, shift),
    text: `@${node.name.value}${
      node.arguments?.length ? `(${printPairs(node.arguments)})` : ""
    }`,
  }));
}

function toTypeRef(node: TypeNode, shift: number): TypeRef {
  let before = "";
  let after = "";
  while (node.kind !== "NamedType") {
    if (node.kind === "ListType") before += "[";
    after = (node.kind === "ListType" ? "]" : "!") + after;
    node = node.type;
  }
  return { name: node.name.value, at: node.loc!.start - shift, before, after };
}

function toMember(node: MemberNode, source: Source, shift: number): Member {
  const comment = commentOf(node.loc!);
  const written = node.description?.value ?? "";
  return {
    source,
    name: node.name.value,
    at: node.name.loc!.start - shift,
    description: written && comment
      ? `${written}\n${comment}`
      : written || comment,
    comment,
    type: node.type && toTypeRef(node.type, shift),
    args: node.arguments?.length
      ? node.arguments.map((it) => toMember(it, source, shift))
      : NONE,
    defaultValue: node.defaultValue && printValue(node.defaultValue),
    directives: toDirectives(node.directives, shift),
  };
}

/** The header that turns a model into a whole definition. */
function headerFor(kind: Kind, text: string): string {
  const first = kind === "union" && text.replace(/#.*/g, "").trimStart()[0];
  return first && first !== "=" && first !== "@" ? "union T = " : `${kind} T `;
}

/** The header of a whole definition, which a model must not have. */
const OWN_HEADER =
  /^(?:extend\s+)?(?:type|interface|enum|union|scalar|input)\s+\w+/;

/** Refuses a model that starts with a header, and returns whether it was refused. */
function refuseHeader(
  source: Source,
  text: string,
  diagnostics: Diagnostics,
): boolean {
  const at = text.replace(/#.*/g, (it) => " ".repeat(it.length)).search(/\S/);
  const [header] = OWN_HEADER.exec(text.slice(at)) ?? [];
  if (!header) return false;
  const [first, second] = header.split(/\s+/);
  const isExtension = first === "extend";
  const kind = isExtension ? second : first;
  const keys = [
    ...kind === "type" ? [] : [`kind: "${kind}"`],
    ...isExtension ? ["extend: true"] : [],
  ];
  diagnostics.add(
    source,
    at,
    `The model starts with '${header.replace(/\s+/g, " ")}'.`,
    `Leave that off: the file names the type${
      keys.length ? `, and ${keys.join(", ")} says the rest` : ""
    }.`,
  );
  return true;
}

function syntaxHint(message: string, kind: Kind): string {
  if (message.includes('Expected ":"') && kind !== "enum") {
    return "A field is written `name: Type`. Names are ASCII letters, digits and _.";
  }
  if (message.includes("<EOF>")) return "Close every bracket.";
  if (message.includes("character")) {
    return 'Remove it. A comment starts with // or #, and a string is in "double quotes".';
  }
  return message.includes("Unterminated") ? "Close the string." : SHAPES[kind];
}

/** Reads one model. It keeps no syntax tree, so a large schema stays small. */
export function parseModel(
  source: Source,
  kind: Kind,
  diagnostics: Diagnostics,
): Type | undefined {
  const { name } = source;
  const text = parsableText(source, MODEL, diagnostics);
  if (text === undefined) return undefined;
  const header = headerFor(kind, text);
  const shift = header.length;

  let definitions;
  try {
    ({ definitions } = parseDocument(header + text));
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    if (refuseHeader(source, text, diagnostics)) return undefined;
    diagnostics.add(
      source,
      error.positions![0]! - shift,
      error.message,
      syntaxHint(error.message, kind),
    );
    return undefined;
  }
  if (definitions[1]) {
    if (refuseHeader(source, text, diagnostics)) return undefined;
    diagnostics.add(
      source,
      definitions[1].loc!.start - shift,
      "The model goes on after the end of the type.",
      "Give each type a file of its own.",
    );
    return undefined;
  }

  const node = definitions[0] as TypeDefinitionNode;
  const members = (node.fields ?? node.values ?? NONE).map((it) =>
    toMember(it, source, shift)
  );
  const others = (node.types ?? node.interfaces ?? NONE).map((it) =>
    toName(it, shift)
  );
  const isEmpty = (kind === "union" ? others : members).length === 0;
  // An extension is allowed to add only an interface or a directive.
  const addsMore = source.isExtension &&
    (others.length || source.interfaces.length || node.directives?.length);
  if (isEmpty && kind !== "scalar" && !addsMore) {
    diagnostics.add(source, 0, "The model is empty.", SHAPES[kind]);
    return undefined;
  }
  others.push(...source.interfaces.map((name) => ({ name })));
  return {
    source,
    name,
    kind,
    members,
    others,
    directives: toDirectives(node.directives, shift),
  };
}

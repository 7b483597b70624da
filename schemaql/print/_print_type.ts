import {
  type Directive,
  isRoot,
  isTwin,
  type Member,
  type Type,
} from "../model/_model.ts";
import type { SchemaQLOptions } from "../model/types.ts";
import { printComment, printDescription } from "./_print_description.ts";

function describe(
  text: string,
  indent: string,
  { descriptions }: SchemaQLOptions,
): string {
  const print = descriptions === "comments" ? printComment : printDescription;
  return print(text, indent);
}

function printDirectives(directives: readonly Directive[]): string {
  return directives.length
    ? directives.map((it) => ` ${it.text}`).join("")
    : "";
}

function printArguments(
  args: readonly Member[],
  options: SchemaQLOptions,
): string {
  if (args.length === 0) return "";
  return args.some((it) => it.description)
    ? `(\n${
      args.map((it) => printMember(it, "    ", true, options)).join("\n")
    }\n  )`
    : `(${args.map((it) => printMember(it, "", true, options)).join(", ")})`;
}

function printMember(
  member: Member,
  indent: string,
  keepsNonNull: boolean,
  options: SchemaQLOptions,
): string {
  const { type, defaultValue } = member;
  const after = type &&
    (keepsNonNull ? type.after : "]".repeat(type.before.length));
  return describe(member.description, indent, options) + indent + member.name +
    printArguments(member.args, options) +
    (type ? `: ${type.before}${type.name}${after}` : "") +
    (defaultValue === undefined ? "" : ` = ${defaultValue}`) +
    printDirectives(member.directives);
}

/** The type's own description, then a line for each member with a comment. */
function descriptionOf({ source, members }: Type): string {
  let text = source.description;
  for (const { name, comment } of members) {
    if (comment) {
      text += `${text && "\n"}* **${name}** - ${comment.replaceAll("\n", " ")}`;
    }
  }
  return text;
}

/** Root types and hand-written inputs always keep their `!`. */
function keepsNonNull(
  type: Type,
  { nonNull }: SchemaQLOptions,
): boolean {
  if (nonNull === "both" || isRoot(type.name)) return true;
  return isTwin(type) ? nonNull !== "none" : type.kind === "input";
}

/** What comes before a type's kind: its description, or a comment and `extend`. */
function printLead(type: Type, options: SchemaQLOptions): string {
  if (!type.extendsSdl) return describe(descriptionOf(type), "", options);
  // An extension can have no description, so the description becomes a comment.
  return `${printComment(type.source.description)}extend `;
}

export function printType(type: Type, options: SchemaQLOptions): string {
  const { name, kind, members } = type;
  const others = type.others.map((it) => it.name);
  const directives = printDirectives(type.directives);
  const head = `${printLead(type, options)}${kind} ${name}`;
  if (kind === "union") {
    const union = others.length ? ` = ${others.join(" | ")}` : "";
    return `${head}${directives}${union}\n`;
  }

  const interfaces = others.length ? ` implements ${others.join(" & ")}` : "";
  if (members.length === 0) return `${head}${interfaces}${directives}\n`;
  const keep = keepsNonNull(type, options);
  const lines = [`${head}${interfaces}${directives} {`];
  for (const member of members) {
    lines.push(printMember(member, "  ", keep, options));
  }
  lines.push("}\n");
  return lines.join("\n");
}

import type { ASTNode, GraphQLError } from "graphql";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type { Member, Text, Type } from "../model/_model.ts";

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

/** Adds each of graphql's errors as a diagnostic. `nodes` are the definitions of `types`. */
export function traceErrors(
  errors: readonly GraphQLError[],
  types: Type[],
  nodes: ASTNode[],
  fallback: Text,
  diagnostics: Diagnostics,
): void {
  const seen = new Set<string>();
  for (const { message, nodes: named } of errors) {
    if (diagnostics.isFull) return;
    // graphql names an interface first, and its implementation last.
    const node = named?.filter((it) => it.loc).at(-1);
    const index = node ? nodes.findIndex((it) => holds(it, node)) : -1;
    const type = types[index];
    if (type) {
      const { source, at = 0 } = memberAt(node!, nodes[index]!, type.members) ??
        { source: type.source };
      // A type and its generated input type have the same errors.
      const key = `${source.path} ${at} ${message}`;
      if (!seen.has(key)) diagnostics.add(source, at, message);
      seen.add(key);
    } else if (node) diagnostics.addAt(node, message);
    else diagnostics.add(fallback, 0, message);
  }
}

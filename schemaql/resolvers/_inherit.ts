import type { Node } from "../read/_tree_values.ts";
import type { Resolvable } from "./_resolvable.ts";

/**
 * Copies an interface's field resolvers to its types, because a server never calls
 * them on the interface.
 */
export function inheritFromInterfaces(
  written: Map<string, Node>,
  types: Map<string, Resolvable>,
): Map<string, Node> {
  const resolvers = new Map<string, Node>();
  for (const [name, { kind, interfaces }] of types) {
    const own = written.get(name);
    const inherited = (kind === "type" ? interfaces : [])
      .flatMap((it) => Object.entries(written.get(it) ?? {}))
      .filter(([key]) => !key.startsWith("__"));
    if (inherited.length > 0) {
      resolvers.set(name, { ...Object.fromEntries(inherited), ...own });
    } else if (own) resolvers.set(name, own);
  }
  return resolvers;
}

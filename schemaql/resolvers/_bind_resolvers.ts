import type { Faults } from "../model/_faults.ts";
import type { Node } from "../read/_tree_values.ts";
import type { Twinned } from "../twins/_add_twins.ts";
import { checkComplete } from "./_check_complete.ts";
import { checkResolvers } from "./_check_resolvers.ts";
import { findOwners } from "./_find_owners.ts";
import { inheritFromInterfaces } from "./_inherit.ts";
import { resolvables } from "./_resolvable.ts";

/** A schema with its resolvers. */
export interface Bound extends Twinned {
  /** By type, as a server takes them. */
  resolvers: Record<string, Node>;
}

export function bindResolvers(schema: Twinned, faults: Faults): Bound {
  const mustBeComplete = schema.isServed && schema.options.strict;
  if (schema.found.resolvers.length === 0 && !mustBeComplete) {
    return { ...schema, resolvers: {} };
  }
  const types = resolvables(schema);
  const owned = findOwners(schema, types, faults);
  const written = checkResolvers(owned, types, faults);
  const resolvers = inheritFromInterfaces(written, types);
  if (mustBeComplete) checkComplete(schema.plainSdl, types, resolvers, faults);
  return { ...schema, resolvers: Object.fromEntries(resolvers) };
}

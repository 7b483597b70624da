import type { Diagnostics } from "../model/_diagnostics.ts";
import type { Node } from "../read/_tree_values.ts";
import type { Twinned } from "../twins/_add_twins.ts";
import { checkComplete, findGaps } from "./_check_complete.ts";
import { checkKnownGaps } from "./_check_known_gaps.ts";
import { checkResolvers } from "./_check_resolvers.ts";
import { checkListedErrors, withErrorsAsData } from "./_errors_as_data.ts";
import { findOwners } from "./_find_owners.ts";
import { withSafeDefaults } from "./_own_members.ts";
import { type Resolvable, resolvables } from "./_resolvable.ts";

/** A schema with its resolvers. */
export interface Bound extends Twinned {
  /** By type, as a server takes them. */
  resolvers: Record<string, Node>;
}

/**
 * Copies an interface's field resolvers to its types, because a server never calls
 * them on the interface.
 */
function inheritFromInterfaces(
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

export function bindResolvers(
  schema: Twinned,
  diagnostics: Diagnostics,
): Bound {
  const {
    found,
    plainSdl,
    broken,
    isServed,
    options: { strict, errors = {}, knownGaps = [] },
  } = schema;
  const checksGaps = isServed && (strict || knownGaps.length > 0);
  const hasErrors = Object.keys(errors).length > 0;
  if (found.resolvers.length === 0 && !checksGaps && !hasErrors) {
    return { ...schema, resolvers: {} };
  }

  const types = resolvables(schema);
  const owned = findOwners(schema, types, diagnostics);
  const written = checkResolvers(owned, types, diagnostics);
  const inherited = inheritFromInterfaces(written, types);
  const hasEveryType = plainSdl.isWhole && broken.size === 0;
  const gaps = checksGaps ? findGaps(schema, types, inherited) : [];
  if (strict) checkComplete(gaps, knownGaps, diagnostics);
  if (checksGaps && hasEveryType) {
    checkKnownGaps(gaps, knownGaps, types, inherited, diagnostics);
  }
  if (hasErrors && hasEveryType) checkListedErrors(errors, types, diagnostics);
  // With no resolvers here, the app brings its own map, which a default would replace.
  const safe = inherited.size ? withSafeDefaults(inherited, types) : inherited;
  const resolvers = hasErrors ? withErrorsAsData(safe, errors, types) : safe;
  return { ...schema, resolvers: Object.fromEntries(resolvers) };
}

import { nearest } from "../../internal/suggest.ts";
import { type Entry, refusePart } from "../merge/_group_by_name.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { patchName, twinName } from "../model/_model.ts";
import type { Twinned } from "../twins/_add_twins.ts";
import { bindReferences, checkSdlReferences } from "./_references.ts";
import { validateWithGraphql } from "./_validate_with_graphql.ts";

/** Refuses each extension of a type that nothing defines. */
function checkBases(
  entries: Map<string, Entry>,
  broken: Set<string>,
  diagnostics: Diagnostics,
): void {
  for (const { name, base, sources, sdl } of entries.values()) {
    if (base || broken.has(name) || diagnostics.isFull) continue;
    const meant = nearest(
      name,
      [...entries.keys()].filter((it) => entries.get(it)!.base),
    );
    for (const part of [...sources, ...sdl]) {
      refusePart(
        part,
        diagnostics,
        `Nothing defines '${name}', which this extends.`,
        meant
          ? `Did you mean '${meant}'?`
          : "Define it, or give its definition by `with`.",
      );
    }
  }
}

/** Every name that a reference may have. A broken type is assumed to have generated input types. */
function definedNames({ kinds, broken }: Twinned): Set<string> {
  const assumed = [...broken].flatMap((
    it,
  ) => [it, twinName(it), patchName(it)]);
  return new Set([...kinds.keys(), ...assumed]);
}

/** Checks each reference, points inputs at generated input types, and validates with graphql. */
export function checkSchema(
  schema: Twinned,
  diagnostics: Diagnostics,
): Twinned {
  const { plainSdl, entries, parts, broken, twins, kindOf, isClosed } = schema;
  // A subgraph may extend another subgraph's type.
  if (plainSdl.isWhole && !plainSdl.linked) {
    checkBases(entries, broken, diagnostics);
  }

  const all = isClosed ? definedNames(schema) : undefined;
  for (const part of parts) {
    bindReferences(part, { kindOf, twins, all }, diagnostics);
  }
  if (all) checkSdlReferences(plainSdl.files, all, diagnostics);

  if (diagnostics.list.length === 0 && broken.size === 0) {
    validateWithGraphql(schema, diagnostics);
  }
  return schema;
}

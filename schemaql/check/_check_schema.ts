import type { Diagnostics } from "../model/_diagnostics.ts";
import { patchName, twinName } from "../model/_model.ts";
import type { Twinned } from "../twins/_add_twins.ts";
import { validateWithGraphql } from "./_validate_with_graphql.ts";
import { checkBases } from "./_bases.ts";
import { bindReferences, checkSdlReferences } from "./_references.ts";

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

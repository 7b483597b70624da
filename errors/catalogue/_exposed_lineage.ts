import type { ErrorClass } from "../base/types.ts";
import { nameOf } from "../base/_class_names.ts";
import { isCatalogueClass } from "../base/_is_library_error.ts";
import { isExposedByDefault, traitsOf } from "../base/_traits.ts";
import { nameForStatus } from "./_names.ts";
import { lineage, statusOf } from "./_status_of.ts";

/**
 * The names that tell a client what an error of this class and status descends
 * from, nearest first. A client knows the catalogue and the class for each
 * status, so the list stops there. A hidden class is never named.
 */
export function exposedLineage(type: ErrorClass, status: number): string[] {
  const implied = nameForStatus(status);
  const names = new Set<string>();
  for (const each of lineage(type)) {
    const traits = traitsOf(each);
    if (!traits || traits.name === implied) break;
    if (isExposedByDefault(traits, statusOf(each) ?? 500)) {
      names.add(traits.name);
    }
    if (isCatalogueClass(each, nameOf(each))) break;
  }
  return [...names];
}

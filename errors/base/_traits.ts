import { nameOf } from "../../internal/classes.ts";
import type { ErrorClass } from "../../internal/types.ts";
import type { Definition, Wording } from "./_definition.ts";

/** All that a class has from its own definition and from its ancestors'. */
export interface Traits extends Definition {
  name: string;
  defaults: Record<string, unknown>;
  describe(wording: Wording<Record<string, unknown>>): string;
}

const known = new WeakMap<ErrorClass, Traits>();

/** The traits of a library class, worked out once. Another class has none. */
export function traitsOf(
  type: ErrorClass & { definition?: Definition },
): Traits | undefined {
  let traits = known.get(type);
  if (!traits && type.definition) {
    const parent = traitsOf(Object.getPrototypeOf(type));
    traits = {
      ...parent,
      ...type.definition,
      name: nameOf(type),
      defaults: { ...parent?.defaults, ...type.definition.defaults },
    } as Traits;
    known.set(type, traits);
  }
  return traits;
}

import { nameOf } from "./_class_names.ts";
import type { ErrorClass } from "./types.ts";
import type { Definition, Wording } from "./_definition.ts";

/** All that a class has from its own definition and from its ancestors'. */
export interface Traits extends Definition {
  name: string;
  defaults: Record<string, unknown>;
  describe(wording: Wording<Record<string, unknown>>): string;
}

const known = new WeakMap<ErrorClass, Traits>();

/** The traits of a library class, worked out once. Another class has none. */
export function traitsOf(type: ErrorClass): Traits | undefined {
  const cached = known.get(type);
  if (cached) return cached;
  const { definition } = type as { definition?: Definition };
  if (!definition) return undefined;
  const parent = traitsOf(Object.getPrototypeOf(type));
  const traits = {
    ...parent,
    ...definition,
    name: nameOf(type),
    defaults: { ...parent?.defaults, ...definition.defaults },
  } as Traits;
  known.set(type, traits);
  return traits;
}

/** The traits of a library error's class. */
export function traitsOfError(error: Error): Traits {
  return traitsOf(Object.getPrototypeOf(error).constructor)!;
}

/** Whether a client may read the message of an error that does not say. */
export function isExposedByDefault(traits: Traits, status: number): boolean {
  return traits.expose ?? (status < 500 || status === 501 || status === 503);
}

import { builtInClass } from "./_classes.ts";
import { classesOf, isString, nameOf } from "./_inspect.ts";
import { planOf } from "./_plan.ts";
import { state } from "./_state.ts";
import type { ErrorClass } from "./types.ts";

/** A class and its ancestors, nearest first. */
export function lineage(type: ErrorClass): ErrorClass[] {
  const classes = classesOf(Object.create(type.prototype));
  // A registered class under a built-in is nearer to it than to CommonError.
  const base = classes.findIndex((it) => nameOf(it) === "CommonError");
  if (base >= 0) classes.splice(-1, 0, ...classes.splice(base, 1));
  return classes;
}

/** A class is mapped by name, unless that name may be a minifier's. */
export function keyOf(type: ErrorClass): string | ErrorClass {
  return Object.hasOwn(type, "typeName") || builtInClass(type.name) === type
    ? nameOf(type)
    : type;
}

/** The status of the nearest name or class that is mapped or has its own. */
function nearest(refs: readonly (string | ErrorClass)[]): number | undefined {
  const { statuses, parents } = state();
  for (const ref of refs) {
    const name = isString(ref) ? ref : nameOf(ref);
    const own = !isString(ref) && ref.typeName && Object.hasOwn(ref, "status");
    const parent = parents?.get(name);
    const status = statuses?.get(ref) ?? statuses?.get(name) ??
      (own ? ref.status : parent && statusOf(parent));
    if (status) return status;
  }
  return undefined;
}

/** The status of a class or a name. An instance's own `name` comes first. */
export function statusOf(
  ref: string | ErrorClass,
  name?: unknown,
): number | undefined {
  if (isString(ref)) return nearest([ref]);
  if (state().masked && planOf(ref)?.disguise) return 404;
  return nearest(isString(name) ? [name, ...lineage(ref)] : lineage(ref));
}

/** Tells the constructors of every copy to look statuses up afresh. */
export function statusesChanged(): void {
  const known = new WeakMap<ErrorClass, number | undefined>();
  state().statusOf = (type, name) => {
    if (name !== undefined) return statusOf(type, name);
    if (!known.has(type)) known.set(type, statusOf(type));
    return known.get(type);
  };
}

import { classesOf } from "../../internal/classes.ts";
import { nameOf } from "../base/_class_names.ts";
import { isString } from "../../internal/guards.ts";
import type { ErrorClass } from "../base/types.ts";
import { state } from "../base/_state.ts";
import { traitsOf } from "../base/_traits.ts";
import { builtInClass } from "./_class_by_name.ts";

/** A class, or the name of one. */
type ClassRef = string | ErrorClass;

/** A class and its ancestors, nearest first. */
export function lineage(type: ErrorClass): ErrorClass[] {
  const classes = classesOf(Object.create(type.prototype));
  const base = classes.find((it) => nameOf(it) === "CommonError");
  if (!base) return classes;
  // A registered class under a built-in is nearer to it than to CommonError.
  const others = classes.filter((it) => it !== base);
  return [...others.slice(0, -1), base, ...others.slice(-1)];
}

/** A class is mapped by name, unless that name may be a minifier's. */
export function mappingKeyOf(type: ErrorClass): ClassRef {
  const hasLastingName = Object.hasOwn(type, "typeName") ||
    builtInClass(type.name) === type;
  return hasLastingName ? nameOf(type) : type;
}

/** Whether a class is the library's or the language's of its name, in any copy or realm. */
function ownsName(type: ErrorClass, name: string): boolean {
  if (type.typeName) return type.typeName === name;
  return /\[native code\]/.test(Function.prototype.toString.call(type));
}

/** The status that a name is mapped to, unless the mapping is for another class of that name. */
function statusByName(
  name: string,
  isOwner: () => boolean,
): number | undefined {
  const { statuses, mappedByClass } = state();
  return mappedByClass?.has(name) && !isOwner()
    ? undefined
    : statuses?.get(name);
}

/**
 * The status that one class or name has without its ancestors.
 *
 * @param isForeign Whether the name is the `name` of another library's error.
 */
function directStatus(ref: ClassRef, isForeign = false): number | undefined {
  const { statuses, parents } = state();
  const name = isString(ref) ? ref : nameOf(ref);
  const mapped = isString(ref)
    ? statusByName(name, () => !isForeign)
    : statuses?.get(ref) ?? statusByName(name, () => ownsName(ref, name));
  if (mapped) return mapped;
  if (!isString(ref) && ref.typeName && Object.hasOwn(ref, "status")) {
    return ref.status;
  }
  const parent = parents?.get(name);
  return parent ? statusOf(parent) : undefined;
}

/** The status of a class or a name. An instance's own `name` comes first. */
export function statusOf(ref: ClassRef, name?: unknown): number | undefined {
  if (isString(ref)) return directStatus(ref);
  if (state().masked && traitsOf(ref)?.disguise) return 404;
  for (const each of isString(name) ? [name, ...lineage(ref)] : lineage(ref)) {
    const status = directStatus(each, !ref.typeName);
    if (status) return status;
  }
  return undefined;
}

/** Clears the cached statuses, for every copy of the library. */
export function statusesChanged(): void {
  const known = new WeakMap<ErrorClass, number | undefined>();
  state().statusOf = (type, name) => {
    if (name !== undefined) return statusOf(type, name);
    if (!known.has(type)) known.set(type, statusOf(type));
    return known.get(type);
  };
}

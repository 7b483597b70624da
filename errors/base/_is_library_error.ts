import { classesOf } from "../../internal/classes.ts";
import type { ErrorClass } from "./types.ts";
import { traitsOf } from "./_traits.ts";

/** What every error of this library has. */
export interface LibraryError extends Error {
  status: number;
}

/** Whether a class is the catalogue's of that name, in any copy of the library. */
export function isCatalogueClass(
  type: ErrorClass,
  typeName: string,
): boolean {
  return type?.typeName === typeName && Object.hasOwn(type, "definition") &&
    !traitsOf(type)?.contract;
}

/** The prototypes of the library errors seen so far. A handler asks several times for each error. */
const known = new WeakSet<object>();

/** Whether a value is an error of this library, from any copy of it. */
export function isLibraryError(value: unknown): value is LibraryError {
  try {
    const prototype = Object.getPrototypeOf(value);
    if (known.has(prototype)) return true;
    const isOurs = classesOf(value).some((it) =>
      isCatalogueClass(it, "CommonError")
    );
    if (isOurs) known.add(prototype);
    return isOurs;
  } catch {
    return false;
  }
}

import { MAX_CLASSES } from "./limits.ts";
import type { ErrorClass } from "./types.ts";

/** The classes that `value` is an instance of, nearest first, less `Object`. */
export function classesOf(value: unknown): ErrorClass[] {
  const classes: ErrorClass[] = [];
  try {
    let prototype = Object.getPrototypeOf(value);
    while (prototype && classes.length < MAX_CLASSES) {
      classes.push(prototype.constructor);
      prototype = Object.getPrototypeOf(prototype);
    }
  } catch {
    // What has been found so far is all that can be known.
  }
  classes.pop();
  return classes;
}

/** A class's own `typeName`, else its name, else its parent's. */
export function nameOf(type: ErrorClass): string {
  if (Object.hasOwn(type, "typeName")) return type.typeName!;
  return type.name || type.typeName!;
}

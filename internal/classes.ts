import { peek } from "./attempt.ts";
import { isString } from "./guards.ts";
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

/** Whether an error is of no subclass, and has no name of its own. */
export function isPlainError(error: Error): boolean {
  return classesOf(error).length === 1 && peek(error, "name") === "Error";
}

/** Whether this is a subclass of a defined error that has no name of its own. */
function sharesItsName(type: ErrorClass & { definition?: unknown }): boolean {
  return peek(type.definition, "contract") !== undefined &&
    !Object.hasOwn(type, "typeName");
}

/** A class's own `typeName`, or the one that it shares, else its name. */
export function nameOf(type: ErrorClass): string {
  if (Object.hasOwn(type, "typeName") || sharesItsName(type)) {
    return type.typeName!;
  }
  return type.name || type.typeName!;
}

/** The names of an error's classes, nearest first. */
export function ancestryOf(error: unknown): string[] {
  return classesOf(error).filter((it) => !sharesItsName(it)).map(nameOf).filter(
    isString,
  );
}

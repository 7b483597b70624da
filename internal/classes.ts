import { peek } from "./attempt.ts";
import type { Class } from "./types.ts";

/** How many of a value's classes are looked at: a proxy can offer them forever. */
export const MAX_CLASSES = 99;

/** The classes that `value` is an instance of, nearest first, less `Object`. */
export function classesOf(value: unknown): Class[] {
  const classes: Class[] = [];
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

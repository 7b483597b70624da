import { peek } from "../../internal/attempt.ts";
import { classesOf } from "../../internal/classes.ts";
import { isString } from "../../internal/guards.ts";
import type { ErrorClass } from "./types.ts";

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

// Anything can be thrown, and looking at it can throw again: a getter, a
// proxy's trap, a revoked proxy. These helpers look without throwing.

import { MAX_CLASSES } from "./_limits.ts";
import type { ErrorClass } from "./types.ts";

/** The result of `action`, or `undefined` if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return;
  }
}

/** `value[key]`, or `undefined` if that throws. */
export function peek(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return;
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && !!value;
}

export function isString(value: unknown): value is string {
  return typeof value === "string";
}

/** Whether `value` is an error, of this realm or another. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error ||
      ({}).toString.call(value) === "[object Error]";
  } catch {
    return false;
  }
}

/** Whether `value` is `Error` or a class that extends it. */
export function isErrorClass(value: unknown): value is ErrorClass {
  return value === Error || isError(peek(value, "prototype"));
}

/** Sets an own field, and reaches no setter. */
export function define(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** Sets a member as the language sets `cause`: own, and not enumerable. */
export function hide(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, {
    value,
    writable: true,
    configurable: true,
  });
}

/** An assignment for which `__proto__` is an ordinary key, as is a read-only one. */
export function put(target: object, key: string, value: unknown): void {
  try {
    if (key !== "__proto__") {
      (target as Record<string, unknown>)[key] = value;
      return;
    }
  } catch {
    // Something that it inherits has no setter.
  }
  define(target, key, value);
}

/** The classes that `value` is an instance of, nearest first, less `Object`. */
export function classesOf(value: unknown): ErrorClass[] {
  const classes: ErrorClass[] = [];
  try {
    while (
      classes.length < MAX_CLASSES && (value = Object.getPrototypeOf(value))
    ) {
      classes.push((value as object).constructor as ErrorClass);
    }
  } catch {
    // What has been found so far is all that can be known.
  }
  classes.pop();
  return classes;
}

/** A class's own `typeName`, else its name, else its parent's. */
export function nameOf(type: ErrorClass): string {
  return !Object.hasOwn(type, "typeName") && type.name || type.typeName!;
}

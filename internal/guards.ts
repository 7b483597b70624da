import { peek } from "./attempt.ts";
import type { Class } from "./types.ts";

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Whether `value` is an object, and no list. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Array.isArray(value);
}

export function isString(value: unknown): value is string {
  return typeof value === "string";
}

export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

export function isFunction(value: unknown): boolean {
  return typeof value === "function";
}

export function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isString);
}

/** The built-in kind of an object, such as `[object Date]`, in any realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/** Whether `value` is an object of no class, from this realm or another. */
export function isPlainObject(
  value: unknown,
): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || isObjectPrototype(prototype);
}

/** Whether `value` is the `Object.prototype` of any realm. */
export function isObjectPrototype(value: object): boolean {
  return value === Object.prototype ||
    Object.getPrototypeOf(value) === null &&
      Object.hasOwn(value, "isPrototypeOf");
}

/** Whether `value` is a promise of any realm. A tree with a `then` in it is not. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return tagOf(value) === "[object Promise]";
}

/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isFunction(peek(value, "then"));
}

/** Whether `value` is an error, of this realm or another. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || tagOf(value) === "[object Error]";
  } catch {
    return false;
  }
}

/** Whether `value` is `Error` or a class that extends it. */
export function isErrorClass(value: unknown): value is Class {
  return value === Error || isError(peek(value, "prototype"));
}

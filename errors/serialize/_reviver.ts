import { peek } from "../../internal/attempt.ts";
import {
  isError,
  isFunction,
  isObject,
  isString,
} from "../../internal/guards.ts";
import { MAX_CLASSES } from "../../internal/classes.ts";
import { MAX_DEPTH, MAX_SIZE } from "../redact/_limits.ts";
import { define, hide, put } from "../../internal/properties.ts";
import type { ErrorClass } from "../base/types.ts";
import { state } from "../base/_state.ts";
import { isErrorStatus } from "../base/_status_names.ts";
import {
  builtInClass,
  catalogueClass,
  registeredClass,
} from "../catalogue/_class_by_name.ts";
import { bareError } from "./_bare_error.ts";
import { clonedError } from "./_cloned.ts";

type Data = Record<string, unknown>;

/** Above what `serializeError()` writes: there each value costs several units. */
const MAX_VALUES = MAX_SIZE / 2;

/** What an error has besides its fields. */
const MEMBERS = ["name", "message", "stack", "status", "cause"];

/** Fields that would become response headers, or that others call or trust. */
const WITHHELD = /* @__PURE__ */ new Set(/* @__PURE__ */ MEMBERS.concat(
  "headers",
  "challenge",
  "getResponse",
  "toJSON",
  "__proto__",
));

/** What a library error works out from its status. */
const DERIVED = new Set([
  "statusCode",
  "statusName",
  "isClientError",
  "isServerError",
]);

function isSerialized(value: Data): boolean {
  return typeof value.formatVersion === "number" &&
    Array.isArray(value.ancestry);
}

/** Other serializers write an error as an object with a message. */
export function looksLikeError(value: Data): boolean {
  return isSerialized(value) || isString(value.message);
}

/** The library's class for one name of an ancestry. */
function libraryClass(name: string, parent: unknown): ErrorClass | undefined {
  // A name twice over is a registered class under its catalogue namesake.
  const namesake = name === parent ? registeredClass(name) : undefined;
  return namesake ?? catalogueClass(name) ?? registeredClass(name);
}

/** The nearest class that is known here. */
function classOf(
  data: Data,
  name: string,
  given: Map<string, ErrorClass> | undefined,
): ErrorClass {
  const byName = given?.get(name);
  if (byName) return byName;
  const ancestry = Array.isArray(data.ancestry)
    ? data.ancestry.slice(0, MAX_CLASSES)
    : undefined;
  // pg has a DatabaseError and Joi a ValidationError, and they are not ours.
  const isOurs = !ancestry || ancestry.includes("CommonError");
  const names: string[] = ancestry ?? [name];
  for (const [index, each] of names.entries()) {
    const type = given?.get(each) ??
      (isOurs ? libraryClass(each, names[index + 1]) : undefined) ??
      builtInClass(each);
    if (type) return type;
    if (each === "DOMException") return DOMException;
  }
  return Error;
}

/** Its name, message and code are internal, so only its constructor makes one. */
function domException(
  name: string,
  message: string,
  options: ErrorOptions | undefined,
): Error {
  const error = new DOMException(message, name);
  if (options) hide(error, "cause", options.cause);
  return error;
}

/** Whether a payload's `cause` is one more error to revive. */
function hasErrorAsCause(data: Data): data is Data & { cause: Data } {
  const { cause } = data;
  if (!isObject(cause) || isError(cause)) return false;
  return isSerialized(data) ? isSerialized(cause) : looksLikeError(cause);
}

/** Whether setting this field would change how the error behaves. */
function isWithheld(error: Error, key: string, isOurs: boolean): boolean {
  if (WITHHELD.has(key)) return true;
  if (!(key in error)) return false;
  return isOurs && DERIVED.has(key) || isFunction(peek(error, key));
}

/** Reads one payload, with one budget for all of it. */
export class Reviver {
  #left = MAX_VALUES;
  readonly #classes: Map<string, ErrorClass> | undefined;

  constructor(classes: Map<string, ErrorClass> | undefined) {
    this.#classes = classes;
  }

  /** An error and its causes. */
  error(top: Data, depth: number): Error {
    const chain = [top];
    let last = top;
    while (
      hasErrorAsCause(last) && depth + chain.length <= MAX_DEPTH &&
      this.#left > 0
    ) {
      this.#left--;
      last = last.cause;
      chain.push(last);
    }
    let cause = this.value(last.cause, depth + chain.length - 1);
    while (chain.length > 0) {
      const data = chain.pop()!;
      const name = isString(data.name) ? data.name : "Error";
      const message = isString(data.message) ? data.message : "";
      const type = classOf(data, name, this.#classes);
      const options = data.cause === undefined ? undefined : { cause };
      const error = type === DOMException
        ? domException(name, message, options)
        : bareError(type, message, options);
      // An assignment: defining it would first format the stack that it replaces.
      error.stack = isString(data.stack) ? data.stack : `${name}: ${message}`;
      this.#members(error, type, name, data, depth + chain.length);
      cause = error;
    }
    return cause as Error;
  }

  /** An error that came through `structuredClone` or Workers RPC. Any other is left as it is. */
  clone(error: Error, depth: number): Error {
    const data = clonedError(error, this.#classes);
    return data ? this.error(data, depth) : error;
  }

  /** The members of another serializer's `AggregateError`. */
  #aggregated(members: unknown[], depth: number): unknown[] {
    return members.slice(0, Math.max(0, this.#left)).map((member) => {
      const isMember = isObject(member) && !isError(member) &&
        looksLikeError(member) && depth < MAX_DEPTH && this.#left > 0;
      return isMember
        ? this.error(member, depth + 1)
        : this.value(member, depth);
    });
  }

  #members(
    error: Error,
    type: ErrorClass,
    name: string,
    data: Data,
    depth: number,
  ): void {
    const isOurs = type.typeName !== undefined;
    if (isOurs) {
      error.name = name;
      // `classes` goes by name, and another library's error may have that name too.
      const isNamesake = isSerialized(data) &&
        !(data.ancestry as unknown[]).includes("CommonError");
      if (isNamesake) put(error, "fromStranger", true);
      put(
        error,
        "status",
        isErrorStatus(data.status)
          ? data.status
          : state().statusOf?.(type, name) ?? type.status,
      );
    } else {
      if (error.name !== name) hide(error, "name", name);
      if (data.status !== undefined) {
        put(error, "status", this.value(data.status, depth));
      }
    }
    if (isSerialized(data)) {
      if (data.errors !== undefined) {
        hide(error, "errors", this.value(data.errors, depth));
      }
      if (isObject(data.fields)) {
        this.#fields(error, data.fields, isOurs, depth);
      }
    } else {
      const fields = Object.fromEntries(
        Object.entries(data).filter(([key]) => !MEMBERS.includes(key)),
      );
      if (error instanceof AggregateError && Array.isArray(data.errors)) {
        hide(error, "errors", this.#aggregated(data.errors, depth));
        delete fields.errors;
      }
      this.#fields(error, fields, isOurs, depth);
    }
  }

  #fields(error: Error, fields: Data, isOurs: boolean, depth: number): void {
    let withheld: Data | undefined;
    for (const key of Object.keys(fields)) {
      if (this.#left < 0) break;
      const value = this.value(fields[key], depth);
      if (isWithheld(error, key, isOurs)) {
        withheld ??= {};
        put(withheld, key, value);
      } else if (
        key === "retryAfter" && isString(value) && /^\d{4}-/.test(value)
      ) {
        put(error, key, new Date(value));
      } else if (key in error) define(error, key, value);
      else put(error, key, value);
    }
    if (withheld) put(error, "withheld", withheld);
  }

  /** Copies a value, and revives the errors in it. */
  value(value: unknown, above: number): unknown {
    this.#left--;
    if (this.#left < 0) return "[Truncated]";
    if (!isObject(value)) {
      return typeof value === "function" ? "<function>" : value;
    }
    const depth = above + 1;
    if (depth > MAX_DEPTH) return "[Truncated]";
    if (isError(value)) return this.clone(value, depth);
    if (value instanceof Date) return new Date(value);
    if (value instanceof Headers) return Object.fromEntries(value);
    if (isSerialized(value)) {
      return this.error(value, depth);
    }
    if (Array.isArray(value)) {
      return value.slice(0, this.#left).map((item) => this.value(item, depth));
    }
    const copy = {};
    for (const key of Object.keys(value)) {
      if (this.#left < 0) break;
      put(copy, key, this.value(value[key], depth));
    }
    return copy;
  }
}

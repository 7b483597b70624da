import { builtInClass, catalogueClass, registeredClass } from "./_classes.ts";
import { isError, isObject, isString, peek, put } from "./_inspect.ts";
import { givenClasses, hide, type ReviveOptions } from "./_revive.ts";
import {
  MAX_DEPTH,
  MAX_SIZE,
  SECRET_KEYS,
  show,
  snapshot,
} from "./_snapshot.ts";
import { state } from "./_state.ts";
import { isErrorStatus } from "./_status_names.ts";
import { CommonError } from "./common_error.ts";
import type { ErrorClass } from "./types.ts";

type Data = Record<string, unknown>;

/** Above what `serializeError()` writes: there each value costs several units. */
const MAX_VALUES = MAX_SIZE / 2;

/** Fields that would become response headers, or that others call or trust. */
const WITHHELD = new Set([
  "headers",
  "challenge",
  "getResponse",
  "toJSON",
  "__proto__",
  "name",
  "message",
  "stack",
  "status",
  "cause",
]);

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
function looksLikeError(value: Data): boolean {
  return isSerialized(value) || isString(value.message);
}

function classOf(
  data: Data,
  name: string,
  given: Map<string, ErrorClass> | undefined,
): ErrorClass {
  const listed = Array.isArray(data.ancestry);
  const names = listed
    ? (data.ancestry as unknown[]).slice(0, 100).filter(isString)
    : [name];
  // pg has a DatabaseError and Joi a ValidationError, and they are not ours.
  const ours = !listed || names.includes("CommonError");
  const byName = given?.get(name);
  if (byName) return byName;
  for (const [index, each] of names.entries()) {
    // A name twice over is a registered class under its catalogue namesake.
    const shadow = each === names[index + 1] && registeredClass(each);
    const type = given?.get(each) ?? builtInClass(each) ??
      (ours && (shadow || (catalogueClass(each) ?? registeredClass(each))));
    if (type) return type;
    if (each === "DOMException") return DOMException;
  }
  return Error;
}

class Reviver {
  #left = MAX_VALUES;
  readonly #classes: Map<string, ErrorClass> | undefined;

  constructor(classes: Map<string, ErrorClass> | undefined) {
    this.#classes = classes;
  }

  error(data: Data, depth: number): Error {
    const name = isString(data.name) ? data.name : "Error";
    const message = isString(data.message) ? data.message : "";
    const type = classOf(data, name, this.#classes);
    const error: Error = type === DOMException
      ? new DOMException(message, name)
      : Reflect.construct(Error, [message], type);

    if (type.typeName) {
      error.name = name;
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
    hide(
      error,
      "stack",
      isString(data.stack) ? data.stack : `${name}: ${message}`,
    );
    if (data.cause !== undefined) {
      hide(error, "cause", this.value(data.cause, depth, !isSerialized(data)));
    }
    if (isSerialized(data)) {
      if (data.errors !== undefined) {
        hide(error, "errors", this.value(data.errors, depth));
      }
      if (isObject(data.fields)) {
        this.#fields(error, data.fields, !!type.typeName, depth);
      }
    } else {
      const {
        name: _1,
        message: _2,
        stack: _3,
        status: _4,
        cause: _5,
        ...fields
      } = data;
      this.#fields(error, fields, !!type.typeName, depth);
    }
    return error;
  }

  #fields(error: Error, fields: Data, ours: boolean, depth: number): void {
    let withheld: Data | undefined;
    for (const key of Object.keys(fields)) {
      if (this.#left < 0) break;
      const value = this.value(fields[key], depth);
      if (
        WITHHELD.has(key) || ours && DERIVED.has(key) ||
        typeof peek(error, key) === "function"
      ) {
        put(withheld ??= {}, key, value);
      } else if (
        key === "retryAfter" && isString(value) && /^\d{4}-/.test(value)
      ) {
        put(error, key, new Date(value));
      } else put(error, key, value);
    }
    if (withheld) put(error, "withheld", withheld);
  }

  /** Copies a value, and revives the errors in it. */
  value(value: unknown, depth: number, foreignCause?: boolean): unknown {
    if (--this.#left < 0) return "[Truncated]";
    if (!isObject(value)) {
      return typeof value === "function" ? "<function>" : value;
    }
    if (++depth > MAX_DEPTH) return "[Truncated]";
    if (isError(value)) return value;
    if (foreignCause ? looksLikeError(value) : isSerialized(value)) {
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

/**
 * Turns what `serializeError()` gave, or its JSON text, back into an error of
 * the same class, with the original message, status, stack and causes. An
 * unknown name gives its nearest known ancestor, and keeps the name.
 *
 * The input is not trusted: a field that would set a header or replace a method
 * goes into `error.withheld`, and what is no error at all gives a `CommonError`
 * that says so and has the input as `data`.
 *
 * @example
 * ```ts
 * import { deserializeError, NotFoundError, serializeError } from "@barback/kit/errors";
 * import { assertInstanceOf } from "@std/assert";
 *
 * const json = JSON.stringify(serializeError(new NotFoundError()));
 * assertInstanceOf(deserializeError(JSON.parse(json)), NotFoundError);
 * ```
 */
export function deserializeError(
  value: unknown,
  options?: ReviveOptions,
): Error {
  const classes = givenClasses("deserializeError", options);
  if (isError(value)) return value;
  let cause: unknown;
  try {
    const data: unknown = isString(value) ? JSON.parse(value) : value;
    if (isObject(data) && looksLikeError(data)) {
      return new Reviver(classes).error(data, 1);
    }
  } catch (error) {
    cause = error;
  }
  return new CommonError({
    message: `The value is not a serialized error: ${
      show(snapshot(value, SECRET_KEYS))
    }`,
    code: "NOT_A_SERIALIZED_ERROR",
    data: value,
    cause,
  });
}

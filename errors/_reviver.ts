import { builtInClass, catalogueClass, registeredClass } from "./_classes.ts";
import { define, hide, isObject, isString, peek, put } from "./_inspect.ts";
import { MAX_CLASSES, MAX_DEPTH, MAX_SIZE } from "./_limits.ts";
import { state } from "./_state.ts";
import { isErrorStatus } from "./_status_names.ts";
import type { ErrorClass } from "./types.ts";

type Data = Record<string, unknown>;

/** Above what `serializeError()` writes: there each value costs several units. */
const MAX_VALUES = MAX_SIZE / 2;

/** What an error has besides its fields. */
const MEMBERS = ["name", "message", "stack", "status", "cause"];

/** Fields that would become response headers, or that others call or trust. */
const WITHHELD = /* @__PURE__ */ new Set([
  ...MEMBERS,
  "headers",
  "challenge",
  "getResponse",
  "toJSON",
  "__proto__",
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
export function looksLikeError(value: Data): boolean {
  return isSerialized(value) || isString(value.message);
}

function classOf(
  data: Data,
  name: string,
  given: Map<string, ErrorClass> | undefined,
): ErrorClass {
  const listed = Array.isArray(data.ancestry);
  const names = listed ? data.ancestry as string[] : [name];
  // pg has a DatabaseError and Joi a ValidationError, and they are not ours.
  const ours = !listed || names.lastIndexOf("CommonError", MAX_CLASSES) >= 0;
  const byName = given?.get(name);
  if (byName) return byName;
  for (let index = 0; index < names.length && index < MAX_CLASSES; index++) {
    const each = names[index]!;
    // A name twice over is a registered class under its catalogue namesake.
    const shadow = each === names[index + 1] && registeredClass(each);
    const type = given?.get(each) ||
      ours && (shadow || catalogueClass(each) || registeredClass(each)) ||
      builtInClass(each);
    if (type) return type;
    if (each === "DOMException") return DOMException;
  }
  return Error;
}

/** V8 captures the frames above this one's, and it never runs, so it gets none. */
class Frameless extends Error {}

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

/** Reads one payload, with one budget for all of it. */
export class Reviver {
  #left = MAX_VALUES;
  readonly #classes: Map<string, ErrorClass> | undefined;

  constructor(classes: Map<string, ErrorClass> | undefined) {
    this.#classes = classes;
  }

  /** An error and its causes. One loop, since each frame slows `Error` down. */
  error(top: Data, depth: number): Error {
    const chain = [top];
    let last = top;
    while (
      isObject(last.cause) && !(last.cause instanceof Error) &&
      depth + chain.length <= MAX_DEPTH && this.#left-- > 0 &&
      (isSerialized(last) ? isSerialized : looksLikeError)(last.cause)
    ) {
      chain.push(last = last.cause);
    }
    let cause = this.value(last.cause, depth + chain.length - 1);
    for (let data = chain.pop(); data; data = chain.pop()) {
      const name = isString(data.name) ? data.name : "Error";
      const message = isString(data.message) ? data.message : "";
      const type = classOf(data, name, this.#classes);
      const options = data.cause === undefined ? undefined : { cause };
      // A real error of the class, made without running that class's constructor.
      const error: Error = type === DOMException
        ? domException(name, message, options)
        : type.typeName
        ? Reflect.construct(Error, [message, options], type)
        : Object.setPrototypeOf(
          Reflect.construct(Error, [message, options], Frameless),
          type.prototype,
        );
      // An assignment: defining it would first format the stack that it replaces.
      error.stack = isString(data.stack) ? data.stack : `${name}: ${message}`;
      this.#members(error, type, name, data, depth + chain.length);
      cause = error;
    }
    return cause as Error;
  }

  #members(
    error: Error,
    type: ErrorClass,
    name: string,
    data: Data,
    depth: number,
  ): void {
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
    if (isSerialized(data)) {
      if (data.errors !== undefined) {
        hide(error, "errors", this.value(data.errors, depth));
      }
      if (isObject(data.fields)) {
        this.#fields(error, data.fields, !!type.typeName, depth);
      }
    } else {
      const fields = Object.fromEntries(
        Object.entries(data).filter(([key]) => !MEMBERS.includes(key)),
      );
      this.#fields(error, fields, !!type.typeName, depth);
    }
  }

  #fields(error: Error, fields: Data, ours: boolean, depth: number): void {
    let withheld: Data | undefined;
    for (const key of Object.keys(fields)) {
      if (this.#left < 0) break;
      const value = this.value(fields[key], depth);
      const shadows = key in error;
      if (
        WITHHELD.has(key) ||
        shadows &&
          (ours && DERIVED.has(key) || typeof peek(error, key) === "function")
      ) {
        put(withheld ??= {}, key, value);
      } else if (
        key === "retryAfter" && isString(value) && /^\d{4}-/.test(value)
      ) {
        put(error, key, new Date(value));
      } else (shadows ? define : put)(error, key, value);
    }
    if (withheld) put(error, "withheld", withheld);
  }

  /** Copies a value, and revives the errors in it. */
  value(value: unknown, depth: number): unknown {
    if (--this.#left < 0) return "[Truncated]";
    if (!isObject(value)) {
      return typeof value === "function" ? "<function>" : value;
    }
    if (++depth > MAX_DEPTH) return "[Truncated]";
    if (value instanceof Error) return value;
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

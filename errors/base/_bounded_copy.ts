import { attempt, peek } from "../../internal/attempt.ts";
import { cut } from "../../internal/cut.ts";
import {
  isBoolean,
  isError,
  isFunction,
  isObject,
  isPlainObject,
} from "../../internal/guards.ts";
import { MAX_DEPTH, MAX_SIZE, MAX_STRING, VALUE_COST } from "./_limits.ts";
import { put } from "../../internal/properties.ts";
import type { Redaction } from "../foreign/secrets/_redaction.ts";
import type { JsonValue } from "../../internal/types.ts";

type Fields = Record<string, unknown>;

/** Copies an error, whose parts are not all fields. */
export type ErrorCopier = (error: Error, copy: BoundedCopy) => JsonValue;

/** Each list is the methods of one kind of stream or socket: Node's, the web's, Deno's. */
const STREAM_METHODS = [
  ["pipe", "on"],
  ["write", "end", "on"],
  ["getReader"],
  ["getWriter"],
  ["send", "close", "addEventListener"],
  ["read", "write", "close"],
];

/** A stream's buffers hold raw requests, where no key says what is secret. */
function isStream(source: Fields): boolean {
  return !isPlainObject(source) &&
    STREAM_METHODS.some((names) => names.every((it) => isFunction(source[it])));
}

/** Collections have `entries`. Iterators do not, and reading would use them up. */
function isCollection(source: Fields): boolean {
  return Symbol.iterator in source && source.entries !== undefined;
}

/** Copies any value as plain data, within one budget, and never throws. */
export class BoundedCopy {
  readonly #redaction: Redaction;
  readonly #copyError: ErrorCopier;
  /** The objects that hold the one being copied. */
  readonly #above: object[] = [];
  #room = MAX_SIZE;

  constructor(redaction: Redaction, copyError: ErrorCopier) {
    this.#redaction = redaction;
    this.#copyError = copyError;
  }

  value(value: unknown): JsonValue | undefined {
    this.#room -= VALUE_COST;
    if (typeof value === "function") return "<function>";
    if (isObject(value)) return this.#enter(value);
    if (value == null || isBoolean(value) || Number.isFinite(value)) {
      return value as JsonValue | undefined;
    }
    const text = String(value);
    // The cost is that of the text as it came, since all of it is searched.
    this.#room -= cut(text, MAX_STRING).length;
    return cut(this.#redaction.scrub(text), MAX_STRING);
  }

  /** The values of an object under these keys. */
  fields(
    source: object,
    keys: string[] = Object.keys(source),
  ): Record<string, JsonValue> {
    const result = {};
    for (const key of keys) {
      if (this.#room < 0) return { ...result, "...": "[Truncated]" };
      const value = this.value(
        this.#redaction.mask(key, peek(source, key), source),
      );
      if (value !== undefined) put(result, this.value(key) as string, value);
    }
    return result;
  }

  #items(source: Iterable<unknown>): JsonValue {
    const result = [];
    for (const item of source) {
      if (this.#room < 0) return [...result, "[Truncated]"];
      result.push(this.value(item) ?? null);
    }
    return result;
  }

  #enter(source: Fields): JsonValue {
    if (this.#above.includes(source)) return "[Circular]";
    // Fields and items stop when the room is gone. Causes may take as much again.
    if (this.#above.length >= MAX_DEPTH || this.#room < -MAX_SIZE) {
      return "[Truncated]";
    }
    this.#above.push(source);
    const result = attempt(() => this.#object(source));
    this.#above.pop();
    return result ?? "[Unreadable]";
  }

  #object(source: Fields): JsonValue | undefined {
    if (isError(source)) return this.#copyError(source, this);
    if (isStream(source)) return `[${source.constructor.name || "Stream"}]`;
    if (isCollection(source)) {
      const items = source as unknown as Iterable<[string, unknown]>;
      // A Map or Headers becomes an object, so that its keys can be redacted.
      return source.get
        ? this.fields(Object.fromEntries(items))
        : this.#items(items);
    }
    if (typeof source.toJSON === "function") return this.value(source.toJSON());
    return this.fields(source);
  }
}

import { attempt, peek } from "../../internal/attempt.ts";
import { byteLengthOf } from "../../internal/binary.ts";
import { isStream } from "../../internal/stream.ts";
import { cut } from "../../internal/cut.ts";
import { isBoolean, isError, isObject } from "../../internal/guards.ts";
import {
  MAX_BYTES,
  MAX_DEPTH,
  MAX_SIZE,
  MAX_STRING,
  VALUE_COST,
} from "./_limits.ts";
import { take } from "../../internal/take.ts";
import { put } from "../../internal/properties.ts";
import type { Redaction } from "./_redaction.ts";
import type { JsonValue } from "../../internal/types.ts";

type Fields = Record<string, unknown>;

/** Copies an error, whose parts are not all fields. */
export type ErrorCopier = (error: Error, copy: BoundedCopy) => JsonValue;

/** Collections have `entries`. Iterators do not, and reading would use them up. */
function isCollection(source: Fields): boolean {
  return Symbol.iterator in source && source.entries !== undefined;
}

/**
 * As much of a text as is searched for secrets. Of a huge stack that is the
 * start and the frames, which show once the values between them are hidden.
 */
function searchedPart(text: string): string {
  if (text.length <= 3 * MAX_STRING) return text;
  const frames = text.indexOf("\n    at ", text.length - MAX_STRING);
  return cut(text, 2 * MAX_STRING) + (frames < 0 ? "" : text.slice(frames));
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
    // The cost is that of the text as it came, since that much is searched.
    this.#room -= cut(text, MAX_STRING).length;
    return cut(this.#redaction.scrub(searchedPart(text)), MAX_STRING);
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

  /** Whether binary data is copied as a list of numbers. */
  #isListed(source: Fields, bytes: number): boolean {
    return isCollection(source) && bytes <= MAX_BYTES &&
      !this.#redaction.hidesBytes;
  }

  #object(source: Fields): JsonValue | undefined {
    if (isError(source)) return this.#copyError(source, this);
    // A stream's buffers hold raw requests, where no key says what is secret.
    if (isStream(source)) return `[${source.constructor.name || "Stream"}]`;
    const bytes = byteLengthOf(source);
    if (bytes !== undefined && !this.#isListed(source, bytes)) {
      return `[${source.constructor.name}, ${bytes} bytes]`;
    }
    if (isCollection(source)) {
      const items = source as unknown as Iterable<[string, unknown]>;
      // A Map or Headers becomes an object, so that its keys can be redacted.
      return source.get
        ? this.fields(Object.fromEntries(take(items, MAX_SIZE / VALUE_COST)))
        : this.#items(items);
    }
    if (typeof source.toJSON === "function") return this.value(source.toJSON());
    return this.fields(source);
  }
}

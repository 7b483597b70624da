import { attempt, peek } from "./attempt.ts";
import { cut } from "./cut.ts";
import { isBoolean, isError, isObject } from "./guards.ts";
import { MAX_DEPTH, MAX_SIZE, MAX_STRING, VALUE_COST } from "./limits.ts";
import { put } from "./properties.ts";
import type { JsonValue } from "./types.ts";

type Fields = Record<string, unknown>;

/** What a {@linkcode BoundedCopy} leaves to its user. */
export interface CopyRules {
  /** Whether the value under a key is left out. */
  isSecret(key: string): boolean;
  /** The copy of an error, whose parts are not all fields. */
  copyError(error: Error, copy: BoundedCopy): JsonValue;
}

/** Collections have `entries`. Iterators do not, and reading would use them up. */
function isCollection(source: Fields): boolean {
  return Symbol.iterator in source && source.entries !== undefined;
}

/** Copies any value as plain data, within one budget, and never throws. */
export class BoundedCopy {
  readonly #rules: CopyRules;
  /** The objects that hold the one being copied. */
  readonly #above: object[] = [];
  #room = MAX_SIZE;

  constructor(rules: CopyRules) {
    this.#rules = rules;
  }

  value(value: unknown): JsonValue | undefined {
    this.#room -= VALUE_COST;
    if (typeof value === "function") return "<function>";
    if (isObject(value)) return this.#enter(value);
    if (value == null || isBoolean(value) || Number.isFinite(value)) {
      return value as JsonValue | undefined;
    }
    const text = cut(String(value), MAX_STRING);
    this.#room -= text.length;
    return text;
  }

  /** The values of an object under these keys. */
  fields(source: object, keys: string[] = Object.keys(source)): JsonValue {
    const result = {};
    for (const key of keys) {
      if (this.#room < 0) return { ...result, "...": "[Truncated]" };
      const value = this.value(
        this.#rules.isSecret(key) ? "[Redacted]" : peek(source, key),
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
    if (isError(source)) return this.#rules.copyError(source, this);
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

import {
  attempt,
  classesOf,
  isError,
  isObject,
  isString,
  nameOf,
  peek,
  put,
} from "./_inspect.ts";
import type { JsonValue } from "./types.ts";

/** Keys whose values are left out unless the caller says otherwise. */
export const SECRET_KEYS =
  /passw|token|secret|cookie|authorization|credential|(api|private).?key/i;

/** How many levels of values, or of causes, are kept. */
export const MAX_DEPTH = 32;
/** How many characters of one string are kept. */
export const MAX_STRING = 32_000;
/** The characters of keys and strings after which values are left out. */
export const MAX_SIZE = 500_000;
/** What a value costs besides its text, so that empty ones add up too. */
export const VALUE_COST = 8;
/** How many characters of a value a message shows. */
export const MAX_SHOWN = 500;

function cut(text: string, length: number): string {
  return text.length > length ? text.slice(0, length) + "..." : text;
}

/** Copies any value as bounded plain data, and never throws. */
export function snapshot(
  root: unknown,
  secret?: { test(key: string): boolean },
  stacks?: true,
): JsonValue | undefined {
  const path: unknown[] = [];
  let room = MAX_SIZE;

  const record = (source: object, skip?: object): JsonValue => {
    const result = {};
    for (const key of Object.keys(source)) {
      if (skip && Object.hasOwn(skip, key)) continue;
      if (room < 0) return { ...result, "...": "[Truncated]" };
      const value = copy(secret?.test(key) ? "[Redacted]" : peek(source, key));
      if (value !== undefined) put(result, copy(key) as string, value);
    }
    return result;
  };

  const error = (source: Error): JsonValue => {
    const members = {
      name: `${peek(source, "name")}`,
      message: `${peek(source, "message") ?? ""}`,
      status: peek(source, "status"),
      stack: stacks && peek(source, "stack"),
      cause: peek(source, "cause"),
      errors: peek(source, "errors"),
    } as Record<string, unknown>;
    const fields = record(source, members);
    const result: JsonValue = { formatVersion: 1 };
    // These are kept when there is no room left: the chain matters most.
    for (const key in members) {
      if (members[key] !== undefined) result[key] = copy(members[key])!;
    }
    result.ancestry = classesOf(source).map(nameOf).filter(isString);
    result.fields = fields;
    return result;
  };

  const object = (source: Record<string, unknown>): JsonValue | undefined => {
    if (isError(source)) return error(source);
    // Collections have `entries`. Iterators do not, and reading would use them up.
    if (!(Symbol.iterator in source && source.entries)) {
      return typeof source.toJSON === "function"
        ? copy(source.toJSON())
        : record(source);
    }
    // A Map or Headers becomes an object, so that its keys can be redacted.
    if (source.get) return record(Object.fromEntries(source as never));
    const result = [];
    for (const item of source as unknown as unknown[]) {
      if (room < 0) return [...result, "[Truncated]"];
      result.push(copy(item) ?? null);
    }
    return result;
  };

  const copy = (value: unknown): JsonValue | undefined => {
    room -= VALUE_COST;
    if (typeof value === "function") return "<function>";
    if (isObject(value)) {
      if (path.includes(value)) return "[Circular]";
      path.push(value);
      value = path.length > MAX_DEPTH || room < -MAX_SIZE
        ? "[Truncated]"
        : attempt(() => object(value as never)) ?? "[Unreadable]";
      path.pop();
    } else if (value != null && value !== !!value && !Number.isFinite(value)) {
      value = cut(String(value), room < 0 ? MAX_SHOWN : MAX_STRING);
      room -= (value as string).length;
    }
    return value as JsonValue;
  };

  return copy(root);
}

/** Any value as text for a message: short, and never by throwing. */
export function show(value: unknown): string {
  if (isObject(value)) {
    const own = attempt(() =>
      ![({}).toString, [].toString].includes((value as object).toString) &&
      `${value}`
    );
    value = own || JSON.stringify(snapshot(value));
  }
  return cut(
    typeof value === "function" ? "<function>" : String(value),
    MAX_SHOWN,
  );
}

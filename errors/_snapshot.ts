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
import {
  MAX_DEPTH,
  MAX_SHOWN,
  MAX_SIZE,
  MAX_STRING,
  VALUE_COST,
} from "./_limits.ts";
import type { JsonValue } from "./types.ts";

/** Keys whose values are left out unless the caller says otherwise. */
export const SECRET_KEYS =
  /passw|token|secret|cookie|authorization|credential|(api|private).?key/i;

/** The members of an error that stand beside `fields`. */
const MEMBERS = ["name", "message", "status", "stack", "cause", "errors"];

function cut(text: string, length: number): string {
  return text.length > length ? text.slice(0, length) + "..." : text;
}

/** Copies any value as bounded plain data, and never throws. */
export function snapshot(
  root: unknown,
  secret?: { test(key: string): boolean },
  stacks?: boolean,
): JsonValue | undefined {
  const path: unknown[] = [];
  let room = MAX_SIZE;

  const record = (source: object, skip?: string[]): JsonValue => {
    const result = {};
    for (const key of Object.keys(source)) {
      if (skip?.includes(key)) continue;
      if (room < 0) return { ...result, "...": "[Truncated]" };
      const value = copy(secret?.test(key) ? "[Redacted]" : peek(source, key));
      if (value !== undefined) put(result, copy(key) as string, value);
    }
    return result;
  };

  const error = (source: Error): JsonValue => {
    const fields = record(source, MEMBERS);
    const result: JsonValue = { formatVersion: 1 };
    // These are kept when there is no room left: the chain matters most.
    for (const key of MEMBERS) {
      if (key === "stack" && !stacks) continue;
      const value = copy(peek(source, key));
      if (value !== undefined) result[key] = value;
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
      value = cut(String(value), MAX_STRING);
      room -= (value as string).length;
    }
    return value as JsonValue;
  };

  return copy(root);
}

/** Any value as text for a message: short, and never by throwing. */
export function show(value: unknown): string {
  if (isObject(value)) {
    value = attempt(() =>
      ![({}).toString, [].toString].includes((value as object).toString) &&
      `${value}`
    ) || JSON.stringify(snapshot(value));
  }
  return cut(
    typeof value === "function" ? "<function>" : String(value),
    MAX_SHOWN,
  );
}

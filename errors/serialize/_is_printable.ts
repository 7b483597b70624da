// Without `strict`, the default log prints an error itself if it has nothing to
// hide. The console prints more than `serializeError()` copies, so whatever is
// not plain data counts as something to hide.

import { peek } from "../../internal/attempt.ts";
import {
  isError,
  isObject,
  isPromise,
  isString,
  tagOf,
} from "../../internal/guards.ts";
import { REDACTED } from "../redact/_redaction.ts";

/** With these, an object such as a `Request` shows the console what it keeps private. */
const INSPECTORS = ["nodejs.util.inspect.custom", "Deno.privateCustomInspect"];

function hasInspector(value: object): boolean {
  return INSPECTORS.some((name) => Symbol.for(name) in value);
}

/** What the console prints of an object by key, if that can be known cheaply. */
function printedOf(value: object, copy: object): object | undefined {
  if (isError(value)) {
    // Node 20's console leaves out the two errors of a SuppressedError.
    if (hasInspector(value) || "suppressed" in value) return undefined;
    const { message, stack, cause } = value;
    return { ...value, message, stack, cause, errors: peek(value, "errors") };
  }
  if (!(Symbol.iterator in value)) {
    return hasInspector(value) || isPromise(value) ? undefined : value;
  }
  // An iterator has no `entries`, and reading would use it up.
  const size = peek(value, "size") ?? peek(value, "length") ?? 0;
  if (!("entries" in value) || Number(size) > Object.keys(copy).length) {
    return undefined;
  }
  const items = value as Iterable<[string, unknown]>;
  return "get" in value ? Object.fromEntries(items) : [...items];
}

/** Whether the console would print nothing of a value that its serialized copy lacks. */
export function isPrintable(value: unknown, copy: unknown): boolean {
  if (isString(value)) return value === copy;
  if (value === undefined) return true;
  if (typeof value === "function") return Object.keys(value).length === 0;
  if (copy === undefined || copy === REDACTED) return false;
  if (
    !isObject(value) || copy === "[Circular]" ||
    tagOf(value) === "[object Date]"
  ) return true;
  if (value instanceof URL) return value.href === copy;
  if (!isObject(copy)) return false;

  const printed = printedOf(value, copy);
  if (!printed) return false;
  const kept = isError(value) ? { ...copy, ...copy.fields as object } : copy;
  return Reflect.ownKeys(printed).every((key) => {
    const own = peek(printed, key);
    // Libraries mark their errors with symbols.
    const isMark = typeof key === "symbol" && typeof own === "boolean";
    return isMark || isPrintable(own, peek(kept, key));
  });
}

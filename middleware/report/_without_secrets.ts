// The console prints all of a value, and `serializeError()` does not.

import { deserializeError, serializeError } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import {
  isError,
  isFunction,
  isObject,
  isString,
  tagOf,
} from "../../internal/guards.ts";
import { REDACTED } from "../../errors/internal.ts";

/** By these, an object such as a `Request` shows the console what it keeps private. */
const INSPECTORS = ["nodejs.util.inspect.custom", "Deno.privateCustomInspect"]
  .map((it) => Symbol.for(it));

/** What the console prints of an object, by key. */
function printedOf(value: object): object {
  if (isError(value)) {
    const { message, stack, cause } = value;
    return { ...value, message, stack, cause, errors: peek(value, "errors") };
  }
  if (!(Symbol.iterator in value)) return value;
  const items = value as Iterable<[string, unknown]>;
  return "get" in value ? Object.fromEntries(items) : [...items];
}

/** Whether the console would print something of a value that its serialized copy lacks. */
function hasMore(value: unknown, copy: unknown): boolean {
  if (isString(value)) return value !== copy;
  if (value === undefined || isFunction(value)) return false;
  if (copy === undefined || copy === REDACTED) return true;
  if (
    !isObject(value) || copy === "[Circular]" ||
    tagOf(value) === "[object Date]"
  ) return false;
  if (value instanceof URL) return value.href !== copy;
  if (!isObject(copy)) return true;
  // An iterator has no `entries`, and reading would use it up.
  if (Symbol.iterator in value && !("entries" in value)) return true;

  const printed = printedOf(value);
  if (printed === value && INSPECTORS.some((it) => it in value)) return true;
  const kept = isError(value) ? { ...copy, ...copy.fields as object } : copy;
  return Reflect.ownKeys(printed).some((key) => {
    const own = peek(printed, key);
    // Libraries mark their errors with symbols.
    const isMark = typeof key === "symbol" && typeof own === "boolean";
    return !isMark && hasMore(own, peek(kept, key));
  });
}

/** The thrown value itself if it has nothing to hide, and else a copy that is still an error. */
export function withoutSecrets(thrown: unknown): unknown {
  const serialized = serializeError(thrown);
  const copy = isError(thrown) ? serialized : serialized.cause;
  if (attempt(() => hasMore(thrown, copy)) === false) return thrown;
  return isError(thrown) ? deserializeError(serialized) : copy;
}

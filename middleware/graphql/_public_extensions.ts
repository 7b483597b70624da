// Servers and gateways copy a stack, or a whole exception, into an error's extensions.

import { attempt, peek } from "../../internal/attempt.ts";
import { byteLengthOf } from "../../internal/binary.ts";
import {
  isError,
  isFunction,
  isObject,
  isString,
} from "../../internal/guards.ts";

/** Deeper extensions are left out, since they have not been searched. */
const MAX_DEPTH = 32;
const FRAME = /(^|\n) {4}at .*(\)|:\d+:\d+)$/m;

function isStack(key: string, value: unknown): boolean {
  const lines = [value].flat();
  if (/^stack(trace)?$/i.test(key)) return lines.some(isString);
  return lines.some((it) => isString(it) && FRAME.test(it));
}

/** An error, a copy of one that has its stack, or what Apollo Server 3 calls `exception`. */
function isException(key: string, value: unknown): boolean {
  if (!isObject(value)) return false;
  return isError(value) || key === "exception" ||
    isString(peek(value, "message")) && isStack("stack", peek(value, "stack"));
}

function withoutPrivate(value: unknown, above: unknown[]): unknown {
  if (!isObject(value) || byteLengthOf(value) !== undefined) return value;
  if (above.length > MAX_DEPTH || above.includes(value)) return undefined;
  if (isFunction(value.toJSON) && above.length > 0) return value;
  const all = Object.entries(value);
  const kept = all
    .filter(([key, it]) => !isStack(key, it) && !isException(key, it))
    .map(([key, it]) => [key, withoutPrivate(it, [...above, value])] as const);
  const isSame = kept.length === all.length &&
    kept.every(([key, it]) => Object.is(it, value[key]));
  if (isSame) return value;
  return Array.isArray(value)
    ? kept.map(([, it]) => it)
    : Object.fromEntries(kept);
}

/**
 * Extensions without stacks and exceptions. If they have none, the result is the
 * same object. If they cannot be read, it is empty.
 */
export function publicExtensions(extensions: object): object {
  return attempt(() => withoutPrivate(extensions, []) as object) ?? {};
}

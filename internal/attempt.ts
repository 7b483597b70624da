// Anything can be thrown, and looking at it can throw again: a getter, a
// proxy's trap, a revoked proxy. These look without throwing.

/** The result of `action`, or `undefined` if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** `value[key]`, or `undefined` if that throws. */
export function peek(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** `value[key]` if it is a string, and otherwise the empty string. */
export function peekText(value: unknown, key: PropertyKey): string {
  const text = peek(value, key);
  return typeof text === "string" ? text : "";
}

/**
 * `read(value)`, in which a key that throws reads as `undefined`. On a hot path this
 * is several times as fast as a `peek` for each key.
 */
export function readSafely<Result>(
  value: object,
  read: (fields: Record<string, unknown>) => Result,
): Result {
  try {
    return read(value as Record<string, unknown>);
  } catch {
    return read(new Proxy({}, { get: (_, key) => peek(value, key) }));
  }
}

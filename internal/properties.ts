/** Sets an own field, and reaches no setter. */
export function define(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** Sets a member as the language sets `cause`: own, and not enumerable. */
export function hide(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, {
    value,
    writable: true,
    configurable: true,
  });
}

/** An assignment for which `__proto__` is an ordinary key, as is a read-only one. */
export function put(target: object, key: string, value: unknown): void {
  if (key === "__proto__") return define(target, key, value);
  try {
    (target as Record<string, unknown>)[key] = value;
  } catch {
    // Something that it inherits has no setter.
    define(target, key, value);
  }
}

// TypeScript finds `constructor`, `toString` and the like on every object. An optional
// key with such a name must therefore accept what an object inherits.

// deno-lint-ignore-file ban-types -- these are the types that the compiler gives to inherited members

/** Fits `Function` and no real function, whose `call` needs a `this` with a signature. */
type OnlyFunction = {
  call(this: Function & { "~inherited": true }, self: never): unknown;
};

/** A method that takes no arguments. Its two signatures keep it from typing a resolver's parameters. */
type Method<Result> = {
  (key: never): Result;
  <_>(key: never): Result;
};

/** The names that every object has. */
export type ObjectKey = keyof Object;

/**
 * What an object that lacks the key has in its place, or `never`.
 * @internal
 */
export type ObjectMember<Key> = Key extends "constructor" ? OnlyFunction
  : Key extends Exclude<ObjectKey, "constructor">
    ? Method<ReturnType<Object[Key]>>
  : never;

import {
  A_BOOLEAN,
  checkOptions,
  mustBe,
  refuse,
  STRINGS,
} from "../../errors/internal.ts";
import {
  isFunction,
  isObject,
  isObjectPrototype,
  isString,
} from "../../internal/guards.ts";
import { suggest } from "../../internal/suggest.ts";
import type { Uninferred } from "../../internal/uninferred.ts";
import {
  emitterMethodsOf,
  isEmitterMethod,
  lacksListener,
} from "./_emitter.ts";
import { type Method, toPromise } from "./_to_promise.ts";
import type { Promisified } from "./promisified.ts";

/** The options of {@linkcode promisify}. */
export interface PromisifyOptions<
  Skip = string,
  Only = string,
  Multi = boolean,
  This = string,
  ErrorFirst = true,
> {
  /**
   * The methods to leave unwrapped.
   *
   * @default {[]}
   */
  skip?: readonly Skip[] | undefined;
  /**
   * The only methods to wrap. Without it, every method that is not skipped is wrapped.
   *
   * @default {undefined}
   */
  only?: readonly Only[] | undefined;
  /**
   * Whether a callback's first argument is an error. Pass `false` for callbacks
   * that take only results.
   *
   * @default {true}
   */
  errorFirst?: ErrorFirst | undefined;
  /**
   * Resolves with a list of all the callback's results, instead of the first result.
   *
   * @default {false}
   */
  multiArgs?: Multi | undefined;
  /**
   * The methods that resolve with their callback's `this`, as sqlite3's `run` needs.
   *
   * @default {[]}
   */
  resolveThis?: readonly This[] | undefined;
}

type Target = Record<PropertyKey, unknown>;

/** Methods that the language calls, and streams, which take no callback. */
const LEFT_ALONE = /^(then|toJSON|to(Locale)?String|valueOf|create.*Stream)$/;

/** Whether a function is a class, written with `class` or not. */
function isClass(value: Method): boolean {
  const { prototype } = value;
  if (!isObject(prototype)) return false;
  const parent = Object.getPrototypeOf(prototype);
  return /^class\b/.test(Function.prototype.toString.call(value)) ||
    parent === null || !isObjectPrototype(parent) ||
    Object.getOwnPropertyNames(prototype).length > 1;
}

/** Whether this is the `Object.prototype` or the `Function.prototype` of any realm. */
function isBuiltInPrototype(value: object): boolean {
  if (!isFunction(value)) return isObjectPrototype(value);
  return Object.hasOwn(value, "apply") &&
    Object.hasOwn(value, Symbol.hasInstance);
}

/** The target's members, own and inherited, and whether each is enumerable. */
function membersOf(target: object): Map<string | symbol, boolean> {
  const members = new Map<string | symbol, boolean>();
  for (
    let owner = target;
    owner && !isBuiltInPrototype(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const key of Reflect.ownKeys(owner)) {
      if (!members.has(key)) {
        members.set(
          key,
          Object.prototype.propertyIsEnumerable.call(target, key),
        );
      }
    }
  }
  return members;
}

function checkNames(
  target: object,
  option: string,
  names: readonly string[] = [],
): void {
  const missing = names.find((name) => !(name in target));
  if (missing === undefined) return;
  refuse(
    "promisify",
    option,
    `names '${missing}', which the target does not have`,
    suggest(missing, [...membersOf(target).keys()].filter(isString)),
  );
}

/** A test of whether the target's method of some name takes a callback. */
function callbackTest(
  target: object,
  { skip, only }: PromisifyOptions,
): (key: PropertyKey) => key is string {
  return (key): key is string =>
    isString(key) && !skip?.includes(key) &&
    (only?.includes(key) ??
      !(LEFT_ALONE.test(key) ||
        key.endsWith("Sync") && key.slice(0, -4) in target));
}

/** A proxy, unlike a bound function, keeps the method's own properties. */
function calling(method: Method, call: (args: unknown[]) => unknown): Method {
  return new Proxy(method, { apply: (_, __, args) => call(args) });
}

/** A getter that reads the member each time, and wraps each function once. */
function getterFor(
  target: Target,
  key: PropertyKey,
  wrap: (method: Method, key: PropertyKey) => unknown,
): () => unknown {
  let seen: unknown;
  let wrapped: unknown;
  return () => {
    const value = target[key];
    if (typeof value !== "function") return value;
    if (value !== seen) [seen, wrapped] = [value, wrap(value as Method, key)];
    return wrapped;
  };
}

/**
 * Returns a view of `target` whose callback methods return promises. The target
 * is not changed. `this` is always the target, and other members read and write
 * through to it.
 *
 * It does not wrap classes, `xSync` beside an `x`, `create…Stream`, or methods
 * that the target inherits from `EventEmitter` or `EventTarget`.
 *
 * @param target An object, a class instance, a module or a function.
 * @param skipOrOptions The methods to leave unwrapped, or options.
 * @throws {ArgumentInvalidError} If `target` is not an object, an option is
 * invalid, or `only` or `resolveThis` names a method that the target lacks.
 *
 * @example
 * ```ts
 * import { promisify } from "@barback/kit/utils";
 * import { assertEquals } from "@std/assert";
 * import fs from "node:fs";
 *
 * const files = promisify(fs);
 * const stats = await files.stat(".");
 * assertEquals(stats.isDirectory(), true);
 * ```
 */
export function promisify<
  T extends object,
  Skip extends keyof T & string = never,
  Only extends keyof T & string = never,
  Multi extends boolean = false,
  This extends keyof T & string = never,
  ErrorFirst extends boolean = true,
>(
  target: T,
  skipOrOptions?:
    | readonly Skip[]
    | PromisifyOptions<Skip, Only, Multi, This, ErrorFirst>,
): Promisified<
  T,
  Uninferred<Skip>,
  Uninferred<Only>,
  Uninferred<Multi>,
  Uninferred<This>,
  Uninferred<ErrorFirst>
> {
  if (Object(target) !== target) {
    refuse("promisify", "target", mustBe("an object or a function", target));
  }
  const options =
    (Array.isArray(skipOrOptions)
      ? { skip: skipOrOptions }
      : skipOrOptions ?? {}) as PromisifyOptions;
  checkOptions("promisify", options, {
    skip: STRINGS,
    only: STRINGS,
    errorFirst: A_BOOLEAN,
    multiArgs: A_BOOLEAN,
    resolveThis: STRINGS,
  });
  const { only, skip, errorFirst, multiArgs, resolveThis } = options;
  checkNames(target, "only", only);
  checkNames(target, "resolveThis", resolveThis);

  const source = target as Target;
  const takesCallback = callbackTest(target, options);
  const emitterMethods = emitterMethodsOf(target);
  const withPromise = (method: Method, name: string): Method =>
    toPromise(method, {
      name,
      self: target,
      errorFirst,
      multiArgs,
      resolvesThis: resolveThis?.includes(name),
    });
  const callEmitterMethod = (
    method: Method,
    name: string,
    args: unknown[],
  ): unknown => {
    if (takesCallback(name) && lacksListener(name, args)) {
      return withPromise(method, name)(...args);
    }
    const result = Reflect.apply(method, target, args);
    return result === target ? view : result;
  };
  const wrap = (method: Method, key: PropertyKey): unknown => {
    if (key === "constructor" || isClass(method)) return method;
    const isNamed = [only, skip, resolveThis].some((it) =>
      it?.includes(key as string)
    );
    if (!isNamed && isEmitterMethod(method, emitterMethods.get(key))) {
      return calling(
        method,
        (args) => callEmitterMethod(method, key as string, args),
      );
    }
    if (takesCallback(key)) return withPromise(method, key);
    return calling(method, (args) => Reflect.apply(method, target, args));
  };

  // Members known now are accessors, which are fast. Later ones are found
  // through a proxy behind them, which also keeps `instanceof` true.
  const view: object = typeof target === "function"
    ? toPromise(target as Method, { errorFirst, multiArgs })
    : {};
  const fallback = Object.getPrototypeOf(view);
  const expose = (key: PropertyKey, enumerable: boolean): boolean =>
    Reflect.defineProperty(view, key, {
      get: getterFor(source, key, wrap),
      set: (value) => source[key] = value,
      enumerable,
      configurable: true,
    });
  for (const [key, enumerable] of membersOf(target)) expose(key, enumerable);
  return Object.setPrototypeOf(
    view,
    new Proxy({}, {
      get: (_, key, receiver) =>
        Object.hasOwn(target, key) && expose(key, true)
          ? Reflect.get(view, key)
          : Reflect.get(fallback, key, receiver),
      set: (_, key, value) =>
        Reflect.set(target, key, value) && expose(key, true),
      has: (_, key) => key in target,
      getPrototypeOf: () => Object.getPrototypeOf(target),
    }),
  );
}

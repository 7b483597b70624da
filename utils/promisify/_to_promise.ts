import { isThenable } from "../../internal/guards.ts";

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** How a method is to be called, and what its promise gives. */
export interface Wrapping {
  /** The method's name, if it is a member. */
  name?: string | undefined;
  /** The method's `this`. By default it gets the `this` of each call. */
  self?: object | undefined;
  multiArgs?: boolean | undefined;
  errorFirst?: boolean | undefined;
  resolvesThis?: boolean | undefined;
}

type Settle = (value: unknown) => void;

const CUSTOM = Symbol.for("nodejs.util.promisify.custom");

/** Node and Bun call the symbol by the first name, and Deno by the second. */
const RESULT_NAMES: unknown[] = [
  "customPromisifyArgs",
  "nodejs.util.promisify.customArgs",
];

/** Methods that keep a function, and recognise it later by its identity. */
const TAKES_A_LISTENER = /^(on|once|off|.*Listener|(un)?(subscribe|watch.*))$/;

/** A parameter list with a default or a rest, or what a compiler makes of one. */
const HAS_OPTIONAL_PARAMETER = /^[^(]*\([^)]*(=|\.\.\.)|\barguments\[\d/;

/** The names that Node gives to the results of `fs.read` and its like. */
function resultNames(method: Method): string[] | undefined {
  const key = Object.getOwnPropertySymbols(method).find((it) =>
    RESULT_NAMES.includes(it.description)
  );
  return key && Reflect.get(method, key);
}

/** Makes the callback that settles one call's promise. */
function callbackMaker(
  method: Method,
  { multiArgs, resolvesThis, errorFirst = true }: Wrapping,
): (resolve: Settle, reject: Settle) => Method {
  const names = errorFirst ? resultNames(method) : undefined;
  // The usual case gathers no list of results, which keeps it as fast as Node's own.
  if (errorFirst && !names && !multiArgs && !resolvesThis) {
    return (resolve, reject) => (error, result) =>
      error ? reject(error) : resolve(result);
  }
  const valueOf = (self: unknown, results: unknown[]): unknown => {
    if (resolvesThis) return self;
    if (multiArgs) return results;
    if (!names || results.length < 2) return results[0];
    return Object.fromEntries(names.map((name, at) => [name, results[at]]));
  };
  if (!errorFirst) {
    return (resolve) =>
      function (...results) {
        resolve(valueOf(this, results));
      };
  }
  return (resolve, reject) =>
    function (error, ...results) {
      return error ? reject(error) : resolve(valueOf(this, results));
    };
}

/** Whether the last argument is in the callback's place, so that the method would ignore ours. */
function endsInCallback(method: Method, args: unknown[]): boolean {
  if (typeof args[args.length - 1] !== "function") return false;
  const { length } = method;
  if (length === 0 || args.length < length) return false;
  return args.length > length ||
    !HAS_OPTIONAL_PARAMETER.test(Function.prototype.toString.call(method));
}

/** The result of `call` as a promise. A returned promise is kept, with its members. */
function promiseOf(call: () => unknown): unknown {
  try {
    const result = call();
    return isThenable(result) ? result : Promise.resolve(result);
  } catch (error) {
    return Promise.reject(error);
  }
}

/** `method`, with a promise in place of its callback. */
export function toPromise(method: Method, wrapping: Wrapping): Method {
  const { name = "", self } = wrapping;
  const custom: unknown = Reflect.get(method, CUSTOM);
  if (typeof custom === "function") {
    return function (...args) {
      return promiseOf(() => Reflect.apply(custom, self ?? this, args));
    };
  }
  const callbackFor = callbackMaker(method, wrapping);

  function call(target: unknown, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      args.push(callbackFor(resolve, reject));
      const returned = Reflect.apply(method, target, args) as
        | PromiseLike<unknown>
        | undefined;
      if (typeof returned?.then === "function") returned.then(resolve, reject);
    });
  }

  /** The caller's own callback is called, and settles the promise too. */
  function callWithOwnCallback(
    target: unknown,
    args: unknown[],
  ): Promise<unknown> {
    const theirs = args.pop() as Method;
    let returned: unknown;
    return new Promise((resolve, reject) => {
      const ours = callbackFor(resolve, reject);
      function both(this: unknown, ...results: unknown[]): unknown {
        // If the method returns a promise, this is not a callback. That is known only later.
        Promise.resolve().then(() => {
          if (!isThenable(returned)) ours.apply(this, results);
        });
        return theirs.apply(this, results);
      }
      returned = Reflect.apply(method, target, [...args, both, ours]);
      if (isThenable(returned)) returned.then(resolve, reject);
    });
  }

  return function (...args) {
    const target = self ?? this;
    if (!endsInCallback(method, args)) return call(target, args);
    if (TAKES_A_LISTENER.test(name)) {
      return promiseOf(() => Reflect.apply(method, target, args));
    }
    const promise = callWithOwnCallback(target, args);
    // The caller's callback is told of a failure, so nobody need await this.
    promise.catch(() => {});
    return promise;
  };
}

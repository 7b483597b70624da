import { isThenable } from "../../internal/guards.ts";

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** How a method is to be called, and what its promise gives. */
export interface Wrapping {
  /** Its name, if it is a member. */
  name?: string | undefined;
  /** Its `this`. Without one, it gets that of each call. */
  self?: object | undefined;
  multiArgs?: boolean | undefined;
  resolvesThis?: boolean | undefined;
}

type Settle = (value: unknown) => void;

const CUSTOM = Symbol.for("nodejs.util.promisify.custom");

/** Node and Bun call the symbol by the first name, and Deno by the second. */
const RESULT_NAMES: unknown[] = [
  "customPromisifyArgs",
  "nodejs.util.promisify.customArgs",
];

/** Methods that keep a function, and know it again by its identity. */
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
  { multiArgs, resolvesThis }: Wrapping,
): (resolve: Settle, reject: Settle) => Method {
  const names = resultNames(method);
  // The usual case gathers no list of results, which keeps it as fast as Node's own.
  if (!names && !multiArgs && !resolvesThis) {
    return (resolve, reject) => (error, result) =>
      error ? reject(error) : resolve(result);
  }
  const valueOf = (self: unknown, results: unknown[]): unknown => {
    if (resolvesThis) return self;
    if (multiArgs) return results;
    if (results.length < 2) return results[0];
    return Object.fromEntries(names!.map((name, at) => [name, results[at]]));
  };
  return (resolve, reject) =>
    function (error, ...results) {
      return error ? reject(error) : resolve(valueOf(this, results));
    };
}

/** Whether the last argument is in the callback's place, so that ours would go unseen. */
function endsInCallback(method: Method, args: unknown[]): boolean {
  if (typeof args[args.length - 1] !== "function") return false;
  const { length } = method;
  if (length === 0 || args.length < length) return false;
  return args.length > length ||
    !HAS_OPTIONAL_PARAMETER.test(Function.prototype.toString.call(method));
}

/** What `call` gives, as a promise. One of its own is kept, with its members. */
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
  function callWithTheirs(target: unknown, args: unknown[]): Promise<unknown> {
    const theirs = args.pop() as Method;
    let returned: unknown;
    return new Promise((resolve, reject) => {
      const ours = callbackFor(resolve, reject);
      function both(this: unknown, ...results: unknown[]): unknown {
        // If the method gives a promise, this is no callback. That is known only later.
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
    const promise = callWithTheirs(target, args);
    // The caller's callback is told of a failure, so nobody need await this.
    promise.catch(() => {});
    return promise;
  };
}

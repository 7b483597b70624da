export type Method = (this: unknown, ...args: unknown[]) => unknown;

const CUSTOM = Symbol.for("nodejs.util.promisify.custom");

/** Node and Bun call the symbol by the first name, and Deno by the second. */
const RESULT_NAMES: unknown[] = [
  "customPromisifyArgs",
  "nodejs.util.promisify.customArgs",
];

/** The names that Node gives to the results of `fs.read` and its like. */
function resultNames(method: Method): string[] | undefined {
  const key = Object.getOwnPropertySymbols(method).find((it) =>
    RESULT_NAMES.includes(it.description)
  );
  return key && Reflect.get(method, key);
}

/** `method`, called on `self`, with a promise in place of its callback. */
export function toPromise(
  method: Method,
  self: unknown,
  multiArgs?: boolean,
): Method {
  const custom: unknown = Reflect.get(method, CUSTOM);
  if (typeof custom === "function") {
    return (...args) =>
      new Promise((resolve) => resolve(Reflect.apply(custom, self, args)));
  }
  const names = resultNames(method);
  const gather = multiArgs
    ? (results: unknown[]): unknown => results
    : names && ((results: unknown[]): unknown =>
      Object.fromEntries(names.map((name, at) => [name, results[at]])));

  return (...args) =>
    new Promise((resolve, reject) => {
      args.push(
        gather
          ? (error: unknown, ...results: unknown[]) =>
            error ? reject(error) : resolve(gather(results))
          : (error: unknown, result: unknown) =>
            error ? reject(error) : resolve(result),
      );
      const returned = Reflect.apply(method, self, args) as
        | PromiseLike<unknown>
        | undefined;
      if (typeof returned?.then === "function") returned.then(resolve, reject);
    });
}

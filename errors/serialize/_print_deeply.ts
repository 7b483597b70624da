import { isFunction } from "../../internal/guards.ts";

type Inspect = (value: unknown, options: object) => string;

/** How many levels of a strict copy the console prints. Its own limit of two would hide a cause's request. */
const PRINTED_DEPTH = 10;

function printDeeply(
  this: Error,
  _depth: number,
  options: object,
  inspect: Inspect,
): unknown {
  if (!isFunction(inspect)) return this;
  return inspect(this, {
    ...options,
    depth: PRINTED_DEPTH,
    customInspect: false,
  });
}

/** Has the console print all of a copy. */
export function printDeeplyOn(copy: Error): Error {
  return Object.defineProperty(copy, Symbol.for("nodejs.util.inspect.custom"), {
    value: printDeeply,
  });
}

// Where the classes of `throws()` are kept: on its middleware for
// `describeErrors()`, and on a request's context for the error handlers.

import type { ErrorClasses } from "../../errors/mod.ts";
import { peek } from "../../internal/attempt.ts";

const DECLARED = Symbol.for("barback.declared");

type Declaring = { [DECLARED]?: ErrorClasses };

/** Hono wraps each handler of a sub-app that has an `onError`, and keeps it under this key. */
const WRAPPED = "__COMPOSED_HANDLER";

export function unwrapped(handler: unknown): unknown {
  const inner = peek(handler, WRAPPED);
  return inner ? unwrapped(inner) : handler;
}

export function declaredBy(handler: unknown): ErrorClasses | undefined {
  return peek(unwrapped(handler), DECLARED) as ErrorClasses | undefined;
}

/** What the `throws()` that a request has run so far declare, if it has run any. */
export function declaredOn(c: object): ErrorClasses | undefined {
  return (c as Declaring)[DECLARED];
}

/** Adds to what a middleware, or a request's context, declares. */
export function declare<Target extends object>(
  target: Target,
  classes: ErrorClasses,
): Target {
  const earlier = declaredOn(target);
  const all = earlier ? { ...earlier, ...classes } : classes;
  (target as Declaring)[DECLARED] = all;
  return target;
}

// Middleware from `throws()` keeps its classes, for `describeErrors()` to find.

import type { ErrorClasses } from "../../errors/mod.ts";
import { peek } from "../../internal/attempt.ts";

const DECLARED = Symbol.for("barback.declared");

/** Hono wraps each handler of a sub-app that has an `onError`, and keeps it under this key. */
const WRAPPED = "__COMPOSED_HANDLER";

export function unwrapped(handler: unknown): unknown {
  const inner = peek(handler, WRAPPED);
  return inner ? unwrapped(inner) : handler;
}

export function declaredBy(handler: unknown): ErrorClasses | undefined {
  return peek(unwrapped(handler), DECLARED) as ErrorClasses | undefined;
}

/** Adds to what a middleware declares. */
export function declare<Middleware extends object>(
  middleware: Middleware,
  classes: object,
): Middleware {
  return Object.assign(middleware, {
    [DECLARED]: { ...declaredBy(middleware), ...classes },
  });
}

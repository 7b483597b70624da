// The errors that a route declares with `throws()`, and those that it sends without declaring them.

import { state } from "../../errors/internal.ts";
import type { ErrorClasses, ProblemDetails } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { ignoreRejection } from "../../internal/ignore_rejection.ts";
import { unwrapped } from "./_hono_internals.ts";
import { recordOf } from "./_request_record.ts";
import { routeAhead } from "./_route_order.ts";
import type { HonoHandlerOptions } from "./options.ts";

/** The key under which the middleware of `throws()` has its classes. */
export const DECLARED = Symbol.for("barback.declared");

export function declaredBy(handler: unknown): ErrorClasses | undefined {
  return peek(unwrapped(handler), DECLARED) as ErrorClasses | undefined;
}

/** All that a request's route declares, even if the request failed before a `throws()` ran. */
export function declaredForRoute(c: { req: object }): ErrorClasses | undefined {
  const { middleware, handler } = routeAhead(c);
  const ahead = [...middleware, handler].map((it) => declaredBy(it?.handler));
  const lists = [recordOf(c).declared, ...ahead].filter(Boolean);
  return lists.length > 0 ? Object.assign({}, ...lists) : undefined;
}

function isUndeclared(
  c: { req: object },
  thrown: unknown,
  { detail, name }: ProblemDetails,
): boolean {
  const declared = declaredForRoute(c);
  const isExposed = detail !== undefined;
  const isReturned = state().revisions?.get(thrown as object)?.isReturned;
  if (!declared || !isExposed || isReturned) return false;
  // A masked NoAccessError and a malformed body are sent under another class's name.
  if (name !== undefined && Object.hasOwn(declared, name)) return false;
  return !Object.values(declared).some((type) => thrown instanceof type);
}

/** Calls `onUndeclared` if the route's `throws()` does not cover what was sent. */
export function reportUndeclared<Context extends { req: object }>(
  c: Context,
  thrown: unknown,
  problem: ProblemDetails,
  { onUndeclared }: Pick<HonoHandlerOptions<Context>, "onUndeclared">,
): void {
  if (!onUndeclared) return;
  attempt(() => {
    if (isUndeclared(c, thrown, problem)) {
      ignoreRejection(onUndeclared(thrown, c));
    }
  });
}

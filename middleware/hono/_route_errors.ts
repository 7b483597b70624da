// What a request's route declares, even if the request failed before a `throws()` ran.

import type { ErrorClasses } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { declaredBy, declaredOn } from "./_declared.ts";
import { isHandler, type Route } from "./_routes.ts";

/**
 * The routes that match a request. Hono 5 offers them only through `hono/route`,
 * which we cannot import. Since 4.8 they are under the request's one symbol.
 */
function matchedRoutes(request: unknown): Route[] {
  const [key] = Object.getOwnPropertySymbols(Object.getPrototypeOf(request));
  const [matches] = Reflect.get(request as object, key!);
  return matches.map(([[, route]]: [[unknown, Route]]) => route);
}

/** The middleware that a request would still have run before its handler. */
function routesAhead(request: unknown): Route[] {
  const rest = matchedRoutes(request).slice(
    Number(peek(request, "routeIndex")),
  );
  return rest.slice(0, Math.max(0, rest.findIndex(isHandler)));
}

/** All that the `throws()` of a request's route declare, if it has any. */
export function declaredForRoute(c: object): ErrorClasses | undefined {
  const ahead = attempt(() => routesAhead(peek(c, "req"))) ?? [];
  const lists = [declaredOn(c), ...ahead.map((it) => declaredBy(it.handler))]
    .filter(Boolean);
  return lists.length > 0 ? Object.assign({}, ...lists) : undefined;
}

// Hono lists middleware and handlers alike, and a handler may take `next` too.
// This file tells them apart, to find the route that a failed request was on.

import { peek } from "../../internal/attempt.ts";
import { matchedRoutes, type Route, unwrapped } from "./_hono_internals.ts";

/** A parameter's pattern may hold a slash and braces: `:date{\d{4}/\d{2}}`. */
const SEGMENT = /(?:[^/{]|\{(?:[^{}]|\{[^{}]*\})*\})+/g;

export function segmentsOf(path: string): string[] {
  return path.match(SEGMENT) ?? [];
}

export function arityOf({ handler }: Route): number {
  return Number(peek(unwrapped(handler), "length"));
}

/** Whether a route looks as if `app.use` has added it. */
function isFromUse(route: Route): boolean {
  return route.method === "ALL" && arityOf(route) >= 2;
}

/** Of two paths that match one request, whether `outer` matches every request of `inner`. */
function contains(outer: string, inner: string): boolean {
  if (inner.endsWith("*") && !outer.endsWith("*")) return false;
  const inners = segmentsOf(inner);
  return segmentsOf(outer).every((segment, at) => {
    const other = inners[at] ?? "";
    const isOpen = segment.endsWith("*") || /^:[^{]*$/.test(segment);
    const fitsPattern = segment.startsWith(":") && !other.startsWith(":");
    return isOpen || fitsPattern || segment === other;
  });
}

/**
 * Whether a route is expected to respond, and not to call `next`. The number of
 * parameters cannot always tell: `(...args)` has none, and a handler may have two.
 * But a later route that lies within this one would never run unless this one
 * were middleware.
 *
 * @param matching The routes of one request, in order.
 */
export function isHandler(route: Route, matching: readonly Route[]): boolean {
  if (arityOf(route) === 1) return true;
  if (isFromUse(route)) return false;
  // `get(path, () => …)` leaves the other methods to a later `all(path, …)`.
  const mayShadow = (later: Route): boolean =>
    arityOf(route) > 0 || route.method === "ALL" ||
    later.method === route.method;
  return !matching.slice(matching.indexOf(route) + 1).some((later) =>
    !isFromUse(later) && mayShadow(later) && contains(route.path, later.path)
  );
}

/** The rest of a request's way through the app. */
export interface RouteAhead {
  /** The middleware from the one that is running up to the handler. */
  middleware: readonly Route[];
  /** The handler, unless the path is unknown. */
  handler: Route | undefined;
}

export function routeAhead(c: { req: object }): RouteAhead {
  const rest = matchedRoutes(c.req).slice(Number(peek(c.req, "routeIndex")));
  const handler = rest.find((it) => isHandler(it, rest));
  if (handler) {
    return { middleware: rest.slice(0, rest.indexOf(handler)), handler };
  }
  // `all(path, (c, next) => …)` looks like middleware. Under a wildcard, the path is just unknown.
  const end = rest.map((it) => it.path.endsWith("*")).lastIndexOf(false) + 1;
  return { middleware: rest.slice(0, end), handler };
}

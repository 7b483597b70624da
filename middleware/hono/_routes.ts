// Finds the routes of a Hono app that a request to an OpenAPI operation runs.

import { attempt } from "../../internal/attempt.ts";
import type { Route } from "./_hono_internals.ts";
import { arityOf, isHandler, segmentsOf } from "./_route_order.ts";

const PARAMETER = /^:([^{?]+)(?:\{(.+)\})?(\?)?$/;
const TEMPLATE = /^\{(.+)\}$/;

/** Whether every request to a template matches a route's path. A parameter is taken to fit its pattern. */
function covers([pattern, ...patterns]: string[], segments: string[]): boolean {
  const [segment, ...rest] = segments;
  if (pattern === undefined) return segment === undefined;
  if (pattern.endsWith("*") && patterns.length === 0) {
    return (segment ?? "").startsWith(pattern.slice(0, -1));
  }
  const [, name, expression, optional] = PARAMETER.exec(pattern) ?? [];
  if (segment === undefined) return !!optional && covers(patterns, []);
  if (!name) {
    return (pattern === "*" || pattern === segment) && covers(patterns, rest);
  }
  if (!expression || TEMPLATE.test(segment)) return covers(patterns, rest);
  return !!attempt(() => new RegExp(`^(?:${expression})$`).test(segment)) &&
    covers(patterns, rest);
}

/** Whether a route is written for this very template, with the same names or with any. */
function isWrittenFor(
  patterns: string[],
  segments: string[],
  byName: boolean,
): boolean {
  return covers(patterns, segments) && !patterns.at(-1)?.endsWith("*") &&
    segments.every((segment, at) => {
      const name = PARAMETER.exec(patterns[at]!)?.[1];
      const wanted = TEMPLATE.exec(segment)?.[1];
      return byName ? name === wanted : !name === !wanted;
    });
}

/** The routes that a request runs: its own, and the middleware that comes before them. */
export function routesFor(
  routes: readonly Route[],
  method: string,
  template: string,
): Route[] {
  const segments = segmentsOf(template);
  const wanted = method === "head" ? "GET" : method.toUpperCase();
  const matching = routes.filter((it) =>
    [wanted, "ALL"].includes(it.method) && covers(segmentsOf(it.path), segments)
  );
  // An operation may be served by a later route than one that takes `next`.
  const responds = (route: Route): boolean =>
    arityOf(route) < 2 && isHandler(route, matching);
  const handlers = matching.filter((it) =>
    it.method === wanted || responds(it)
  );
  const writtenFor = (byName: boolean): Route[] =>
    handlers.filter((it) =>
      isWrittenFor(segmentsOf(it.path), segments, byName)
    );
  const own = [writtenFor(true), writtenFor(false), handlers].find((it) =>
    it.length > 0
  );
  const last = own?.find(responds) ?? own?.at(-1);
  if (!last) return [];

  const isSameRoute = (a: Route, b: Route): boolean =>
    a.path === b.path && a.method === b.method;
  // A handler that takes `next` may be followed by another of its route.
  const end = matching.map((it) => isSameRoute(it, last)).lastIndexOf(true);
  const others = handlers.filter((it) =>
    responds(it) && !isSameRoute(it, last)
  );
  return matching.slice(0, end + 1).filter((it) =>
    !others.some((other) => isSameRoute(it, other))
  );
}

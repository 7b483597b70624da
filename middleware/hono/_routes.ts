// Finds the routes of a Hono app that a request to an OpenAPI operation runs.

import { attempt, peek } from "../../internal/attempt.ts";
import { unwrapped } from "./_declared.ts";

/** One handler or middleware, as `app.routes` lists it. */
export interface Route {
  /** Its path, with the prefixes of its parent apps. */
  path: string;
  /** In upper case, or `ALL`. */
  method: string;
  /** The function. */
  handler: unknown;
}

/** A parameter's pattern may hold a slash and braces: `:date{\d{4}/\d{2}}`. */
const SEGMENT = /(?:[^/{]|\{(?:[^{}]|\{[^{}]*\})*\})+/g;
const PARAMETER = /^:([^{?]+)(?:\{(.+)\})?(\?)?$/;
const TEMPLATE = /^\{(.+)\}$/;

function segmentsOf(path: string): string[] {
  return path.match(SEGMENT) ?? [];
}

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

/** By Hono's own rule, a function that takes no `next` is a handler, and not middleware. */
export function isHandler({ handler }: Route): boolean {
  return Number(peek(unwrapped(handler), "length")) < 2;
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
  const handlers = matching.filter((it) =>
    it.method === wanted || isHandler(it)
  );
  const writtenFor = (byName: boolean): Route[] =>
    handlers.filter((it) =>
      isWrittenFor(segmentsOf(it.path), segments, byName)
    );
  const own = [writtenFor(true), writtenFor(false), handlers].find((it) =>
    it.length > 0
  );
  const last = own?.find(isHandler) ?? own?.at(-1);
  if (!last) return [];

  const isSameRoute = (a: Route, b: Route): boolean =>
    a.path === b.path && a.method === b.method;
  // A handler that takes `next` may be followed by another of its route.
  const end = matching.map((it) => isSameRoute(it, last)).lastIndexOf(true);
  const others = handlers.filter((it) =>
    isHandler(it) && !isSameRoute(it, last)
  );
  return matching.slice(0, end + 1).filter((it) =>
    !others.some((other) => isSameRoute(it, other))
  );
}

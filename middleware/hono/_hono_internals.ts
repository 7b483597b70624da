// All that Barback reads of Hono beyond its public API. Hono's own helpers for
// this are run-time imports, and Barback imports only Hono's types.

import { peek } from "../../internal/attempt.ts";

/** One handler or middleware, as `app.routes` lists it. */
export interface Route {
  /** Its path, with the prefixes of its parent apps. */
  path: string;
  /** In upper case, or `ALL`. */
  method: string;
  /** The function. */
  handler: unknown;
}

/** Hono 5 registers the functions under this key, in place of the handler that has it. */
export const HANDLER_PARTS = Symbol.for("hono.handlerParts");

/** The function that the app wrote. Hono wraps each handler of a sub-app that has an `onError`. */
export function unwrapped(handler: unknown): unknown {
  const inner = peek(handler, "__COMPOSED_HANDLER");
  return inner ? unwrapped(inner) : handler;
}

/**
 * The handlers and middleware that match a request, in the order in which they run.
 * Hono 4 has a getter. Hono 5 keeps the router's result under a symbol with no name.
 * A Hono that has neither gives none, and only a `throws()` that has run then counts.
 */
export function matchedRoutes(request: object): readonly Route[] {
  const listed = peek(request, "matchedRoutes");
  if (Array.isArray(listed)) return listed;
  const matches = Object.getOwnPropertySymbols(Object.getPrototypeOf(request))
    .map((key) => peek(peek(request, key), 0))
    .find(Array.isArray) ?? [];
  // Each match is `[[handler, route], parameters]`.
  return matches.map((match) => peek(peek(match, 0), 1) as Route).filter(
    Boolean,
  );
}

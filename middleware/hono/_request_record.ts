// The one record that `throws()` and the error handlers keep for a request.

import type { ErrorClasses } from "../../errors/mod.ts";

/** What has been done about a request's failure, so that it is done once. */
export interface Handled {
  thrown: unknown;
  withError?: unknown;
  onUndeclared?: unknown;
  /** Set by a middleware, so that the middleware nearest to the route decides. */
  final: boolean;
  errorId?: string | undefined;
}

export interface RequestRecord {
  /** What the `throws()` that have run so far declare. */
  declared: ErrorClasses | undefined;
  /** The last failure that a handler has seen. */
  handled: Handled | undefined;
}

/** Registered, so that the ESM and the CommonJS copy share the record. */
const RECORD = Symbol.for("barback.request");

export function recordOf(c: object): RequestRecord {
  return (c as { [RECORD]?: RequestRecord })[RECORD] ??= {
    declared: undefined,
    handled: undefined,
  };
}

/** What a handler has already done about this thrown value. */
export function handled(c: object, thrown: unknown): Handled | undefined {
  const { handled } = recordOf(c);
  return handled && Object.is(handled.thrown, thrown) ? handled : undefined;
}

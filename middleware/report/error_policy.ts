import type { ServerFormat } from "../../errors/mod.ts";

/** Gives the error to send in place of a thrown value, or `undefined` to leave the value alone. */
export type ErrorMapper = (thrown: unknown) => Error | undefined;

/** The request that failed, without its secrets. */
export interface FailedRequest {
  /** The HTTP method. */
  method?: string;
  /** The route's pattern, such as `/users/:id`. */
  route?: string;
  /**
   * Over HTTP, the path of a request that has no `route`. It has no query, and
   * each segment that is not plain words is hidden. For GraphQL, the field's path.
   */
  path?: string | readonly (string | number)[];
  /** The name of a GraphQL operation. */
  operation?: string;
}

/** One failure, as a policy's `log` gets it. */
export interface ErrorLogEntry {
  /** `"error"` for what the default log prints, and `"info"` for a client's mistake. */
  readonly level: "error" | "info";
  /** The status that the client gets. */
  readonly status: number;
  /** The id that the client gets with a 5xx. */
  readonly errorId: string | undefined;
  /** A copy of the error, with its stack and causes and without its secrets. It is made when it is first read. */
  readonly error: Error;
  /** The request that failed. */
  readonly request: FailedRequest;
}

/**
 * How an app handles its errors. Every handler takes the same object, and
 * ignores an option that its transport has no use for.
 *
 * @typeParam Context What the callbacks get: Hono's `c`, a GraphQL context, or else the request.
 */
export interface ErrorPolicy<Context = unknown> {
  /**
   * Returns the error to send in place of a thrown value, or `undefined`. In a
   * list, the first result wins. The thrown value becomes the result's `cause`.
   * If a mapper throws, the client gets a 500 and both errors are logged.
   */
  mapError?: ErrorMapper | readonly ErrorMapper[] | undefined;
  /**
   * Called once for every failure, in place of the default log. Hono's and the
   * fetch handlers wait for a promise, and the others do not. If it throws or
   * rejects, the entry goes to the default log.
   *
   * @default each entry of the level `"error"` goes to `console.error`, or to Fastify's logger
   */
  log?: ((entry: ErrorLogEntry, context: Context) => unknown) | undefined;
  /**
   * The body of an HTTP response. `"json"` is `{ "error": "…" }`, and `"problem"`
   * is RFC 9457 problem details. `"negotiate"` chooses between problem details and
   * the default by the `Accept` header. An object writes a body of your own,
   * synchronously.
   *
   * @default the framework's own body on Fastify and NestJS, and otherwise `"json"`
   */
  format?: "json" | "problem" | "negotiate" | ServerFormat | undefined;
  /**
   * `true` trusts an error's status and sends its message, and `false` hides the
   * message. A function lets the error decide by returning `undefined`.
   *
   * @default each error decides
   */
  expose?:
    | boolean
    | ((error: unknown, context: Context) => boolean | undefined)
    | undefined;
  /**
   * Over HTTP, returns `true` for a thrown value that is not a failure. A
   * `Response`, or an object with `getResponse()`, is then sent as it is.
   * Anything else goes back to the framework. Nothing is logged.
   *
   * @default only your own redirects pass
   */
  pass?:
    | ((thrown: unknown, context: Context) => boolean | undefined)
    | undefined;
  /**
   * The `WWW-Authenticate` of a 401 that has none.
   *
   * @default {"Bearer"}
   */
  challenge?: string | undefined;
  /**
   * Whether an upstream error keeps its status. Otherwise it is a 502, since an
   * upstream's 401 is rarely your client's mistake.
   *
   * @default {false}
   */
  relay?: boolean | undefined;
  /**
   * Gives each 5xx an `errorId`, which the log has too. `true` makes a random
   * one. A function can give the id of the request or the trace.
   *
   * @default {true}
   */
  errorId?:
    | boolean
    | ((error: unknown, context: Context) => string | undefined)
    | undefined;
  /**
   * On Hono, called when a route with `throws()` sends an exposed error that it
   * did not declare. It cannot change the response, and what it throws is ignored.
   */
  onUndeclared?: ((error: unknown, context: Context) => unknown) | undefined;
}

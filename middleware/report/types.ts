import type { ProblemDetails, ServerFormat } from "../../errors/mod.ts";
import type { JsonValue } from "../../internal/types.ts";

/** Builds a body from the thrown value, the context and the public view. */
export type ReturnValueFunction<Context> = (
  error: unknown,
  context: Context,
  problem: ProblemDetails,
) => unknown;

/** What `withError` is told about the response. */
export interface ErrorOutcome {
  /** The status that the client gets. */
  status: number;
  /** The id that the client gets, for a 5xx under the `errorId` option. */
  errorId: string | undefined;
}

/** The options of the older handlers, for HTTP and for GraphQL. The newer ones take an `ErrorPolicy`. */
export interface CommonHandlerOptions<Context> {
  /**
   * Recommended. Another library's error keeps its status and message only if it
   * was made for a client, the log shows only what is known to be safe, and every
   * exposed Barback error sends its name. It implies `relay: false` and
   * `errorId: true`.
   *
   * @default {false}
   */
  strict?: boolean | undefined;
  /**
   * Called for each failure, in place of the default log. A handler for HTTP
   * awaits it. If it throws or rejects, that is ignored.
   *
   * @default each 5xx and each upstream error goes to `console.error`
   */
  withError?:
    | ((error: unknown, context: Context, outcome: ErrorOutcome) => unknown)
    | undefined;
  /**
   * `true` shows every message and `false` none. A function decides for each
   * error, and lets the error decide by returning `undefined`.
   *
   * @default each error decides
   */
  expose?:
    | boolean
    | ((error: unknown, context: Context) => boolean | undefined)
    | undefined;
  /**
   * Whether an upstream error keeps its status. `false` sends 502, since an
   * upstream's 401 is rarely your client's mistake.
   *
   * @default `false` under `strict`, and otherwise `true`
   */
  relay?: boolean | undefined;
  /**
   * Gives each 5xx an `errorId`, which the log has too. `true` makes a random
   * one. A function can give the id of the request or the trace.
   *
   * @default the value of `strict`
   */
  errorId?:
    | boolean
    | ((error: unknown, context: Context) => string | undefined)
    | undefined;
  /**
   * Adds `debug`, the output of `serializeError()`, to each 5xx. Never use it
   * in production.
   *
   * @default {false}
   */
  debug?: boolean | undefined;
}

/**
 * The options of the older handlers for HTTP. The newer ones take an `ErrorPolicy`.
 *
 * @typeParam Context Hono's context, Express's request, or a fetch `Request`.
 */
export interface ErrorHandlerOptions<Context>
  extends CommonHandlerOptions<Context> {
  /**
   * `"json"` sends `{ "error": "…" }`, and `"problem"` sends RFC 9457 problem
   * details. `"negotiate"` chooses by the `Accept` header. An object writes a body
   * of your own.
   *
   * @default {"json"}
   */
  format?: "json" | "problem" | "negotiate" | ServerFormat | undefined;
  /**
   * The body, or a function that gives it. If the function throws, or gives what
   * JSON cannot hold, the default body is sent.
   *
   * @default the body that `format` gives
   */
  returnValue?:
    | ReturnValueFunction<Context>
    | JsonValue
    | Readonly<Record<string, unknown>>
    | readonly unknown[]
    | undefined;
  /**
   * Returns `true` for a thrown value that is not a failure. A `Response`, or an
   * object with `getResponse()`, is then sent as it is. Anything else is rethrown.
   * Nothing is logged.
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
}

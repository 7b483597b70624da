import type { ProblemDetails, ServerFormat } from "../../errors/mod.ts";
import type { JsonValue } from "../../internal/types.ts";

/** Builds a body from the thrown value, the context and the public view. */
export type ReturnValueFunction<Context> = (
  error: unknown,
  context: Context,
  problem: ProblemDetails,
) => unknown;

/** How a failure is answered, as `withError` is told. */
export interface ErrorOutcome {
  /** The status that the client gets. */
  status: number;
  /** The id that the client gets, for a 5xx under the `errorId` option. */
  errorId: string | undefined;
}

/** The options that every handler takes, for HTTP and for GraphQL. */
export interface CommonHandlerOptions<Context> {
  /**
   * Recommended. Another library's error keeps its status and words only if it was
   * made for a client, and every exposed library error says which it is. It
   * implies `relay: false` and `errorId: true`.
   */
  strict?: boolean | undefined;
  /**
   * Called for each failure, in place of logging each 5xx and each answer of
   * another server to `console.error`. A handler for HTTP awaits it. If it
   * throws or rejects, that is swallowed.
   */
  withError?:
    | ((error: unknown, context: Context, outcome: ErrorOutcome) => unknown)
    | undefined;
  /**
   * `true` shows every message and `false` none. A function decides for each
   * error, and leaves it to the error by returning `undefined`.
   */
  expose?:
    | boolean
    | ((error: unknown, context: Context) => boolean | undefined)
    | undefined;
  /**
   * `false` answers 502 in place of the status of another server's answer: an
   * upstream's 401 is rarely your client's fault. Default: `false` under `strict`.
   */
  relay?: boolean | undefined;
  /**
   * Gives each 5xx an `errorId`, which the log has too: a random one for `true`,
   * or what a function gives, such as the id of the request or the trace.
   */
  errorId?:
    | boolean
    | ((error: unknown, context: Context) => string | undefined)
    | undefined;
  /** Adds `debug`, the output of `serializeError()`, to each 5xx. Not for production. */
  debug?: boolean | undefined;
}

/**
 * The options that every handler for HTTP takes.
 *
 * @typeParam Context Hono's context, Express's request, or a fetch `Request`.
 */
export interface ErrorHandlerOptions<Context>
  extends CommonHandlerOptions<Context> {
  /**
   * `"json"`, the default, answers `{ "error": "…" }`. `"problem"` answers with
   * RFC 9457 problem details. `"negotiate"` chooses by the `Accept` header. An
   * object writes a body of your own.
   */
  format?: "json" | "problem" | "negotiate" | ServerFormat | undefined;
  /**
   * The body, or a function that gives it. If that throws, or gives what JSON
   * cannot hold, the default body is sent.
   */
  returnValue?:
    | ReturnValueFunction<Context>
    | JsonValue
    | Readonly<Record<string, unknown>>
    | readonly unknown[]
    | undefined;
  /**
   * Says that a thrown value is no failure, by returning `true`. A `Response`, or
   * what has `getResponse()`, is then sent as it is. Anything else is thrown on.
   * Nothing is logged.
   */
  pass?:
    | ((thrown: unknown, context: Context) => boolean | undefined)
    | undefined;
  /** The `WWW-Authenticate` of a 401 that brings none. Default: `Bearer`. */
  challenge?: string | undefined;
}

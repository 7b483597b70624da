import type { ProblemDetails } from "../errors/mod.ts";
import type { JsonValue } from "../internal/types.ts";

/** Builds a body from the thrown value, the context and the public view. */
export type ReturnValueFunction<Context> = (
  error: unknown,
  context: Context,
  problem: ProblemDetails,
) => unknown;

/**
 * The options that every handler takes.
 *
 * @typeParam Context Hono's context, Express's request, or a fetch `Request`.
 */
export interface ErrorHandlerOptions<Context> {
  /**
   * `"json"`, the default, answers `{ "error": "…" }`. `"problem"` answers with
   * RFC 9457 problem details. `"negotiate"` chooses by the `Accept` header.
   */
  format?: "json" | "problem" | "negotiate" | undefined;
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
   * Called and awaited before the answer, in place of logging each 5xx to
   * `console.error`. If it throws or rejects, that is swallowed.
   */
  withError?: ((error: unknown, context: Context) => unknown) | undefined;
  /**
   * `true` shows every message and `false` none. A function decides for each
   * error, and leaves it to the error by returning `undefined`.
   */
  expose?:
    | boolean
    | ((error: unknown, context: Context) => boolean | undefined)
    | undefined;
  /** The `WWW-Authenticate` of a 401 that brings none. Default: `Bearer`. */
  challenge?: string | undefined;
}

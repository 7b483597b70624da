import { peek } from "../../internal/attempt.ts";
import type { ProblemDetails } from "../base/types.ts";
import { disclose } from "./_disclose.ts";

/** The options of {@linkcode toProblemDetails}. */
export interface ToProblemDetailsOptions {
  /**
   * Recommended. Decides as a handler with `strict: true` does: an untrusted
   * error is a 500, and an upstream error is a 502.
   *
   * @default {false}
   */
  strict?: boolean | undefined;
}

/**
 * What a client may see of any thrown value, as RFC 9457 problem details. An
 * error that is not exposed gives only a status and its title. Nothing is
 * logged, so the result has no `errorId`.
 *
 * @example
 * ```ts
 * import { toProblemDetails } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const fromSdk = Object.assign(new Error("Wrong API key."), { status: 401 });
 * assertEquals(toProblemDetails(fromSdk, { strict: true }), {
 *   title: "Internal Server Error",
 *   status: 500,
 * });
 * ```
 */
export function toProblemDetails(
  thrown: unknown,
  options: ToProblemDetailsOptions | undefined,
): ProblemDetails;
/** Without `strict`, any error with a 4xx status keeps that status and its message. */
export function toProblemDetails(thrown: unknown): ProblemDetails;
export function toProblemDetails(
  thrown: unknown,
  options?: unknown,
): ProblemDetails {
  // As a callback, this gets an index or a context in place of the options.
  const strict = Boolean(peek(options, "strict"));
  return disclose(thrown, { strict, relay: !strict }).problem;
}

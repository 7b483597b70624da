// Thrown values that are not failures: a redirect, and what the `pass` option claims.

import {
  headersFor,
  isLibraryError,
  offersResponse,
  successStatus,
} from "../../errors/internal.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isFunction } from "../../internal/guards.ts";
import { ignoreRejection } from "../../internal/ignore_rejection.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";

/** The options that say whether a thrown value is a failure. */
export type PassOptions<Context> = Pick<
  ErrorPolicy<Context>,
  "pass" | "expose"
>;

/** Not by its class: a server for Node may have replaced the global one. */
function isResponse(value: unknown): value is Response {
  return typeof peek(value, "status") === "number" &&
    isFunction(peek(peek(value, "headers"), "get")) &&
    isFunction(peek(value, "arrayBuffer"));
}

/** Whether this is an `HTTPException` that is no error, such as a redirect. */
export function isNoErrorException(thrown: unknown): boolean {
  const status = peek(thrown, "status");
  return typeof status === "number" && status >= 200 && status < 400 &&
    !isLibraryError(thrown) && offersResponse(thrown);
}

/** A response that `fetch` gave has its URL, and one that the app made has none. */
function isOwnRedirect(thrown: unknown): boolean {
  return isResponse(thrown) && thrown.status >= 300 && thrown.status < 400 &&
    !thrown.url && thrown.headers.has("location");
}

function responseOf(thrown: unknown): Response | undefined {
  if (isResponse(thrown)) return thrown;
  const given = attempt(() =>
    (thrown as { getResponse(): unknown }).getResponse()
  );
  return isResponse(given) ? given : undefined;
}

/** The empty response for an error with a 2xx or 3xx status, if the app trusts that error. */
function successResponse<Context>(
  thrown: unknown,
  context: Context,
  { expose }: PassOptions<Context>,
): Response | undefined {
  const status = successStatus(thrown);
  if (status === undefined) return undefined;
  // `expose: true` speaks of every error, so it does not show that this one is deliberate.
  const verdict: unknown = typeof expose === "function"
    ? attempt(() => expose(thrown, context))
    : undefined;
  ignoreRejection(verdict);
  if ((verdict ?? peek(thrown, "expose")) !== true) return undefined;
  if (offersResponse(thrown)) return responseOf(thrown);
  const requested = { headers: peek(thrown, "headers") };
  const headers = headersFor(status, requested, undefined);
  return new Response(null, { status, headers });
}

/** Whether the `pass` option claims a value. Anything unclear leaves it a failure. */
export function isPassed<Context>(
  thrown: unknown,
  context: Context,
  { pass }: PassOptions<Context>,
): boolean {
  if (!pass) return false;
  const verdict: unknown = attempt(() => pass(thrown, context));
  ignoreRejection(verdict);
  return verdict === true;
}

/**
 * The response that is sent as it is, or nothing for a failure.
 *
 * @throws The value itself, if `pass` claims it and it has no response.
 */
export function passingResponse<Context>(
  thrown: unknown,
  context: Context,
  options: PassOptions<Context>,
): Response | undefined {
  if (isPassed(thrown, context, options)) {
    const response = responseOf(thrown);
    if (!response) throw thrown;
    return response;
  }
  if (isLibraryError(thrown)) return undefined;
  const isNoFailure = isNoErrorException(thrown) ||
    attempt(() => isOwnRedirect(thrown));
  return isNoFailure
    ? responseOf(thrown)
    : successResponse(thrown, context, options);
}

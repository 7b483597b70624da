// What response does another library's error ask for? Whether it may have it is
// another question: see `_refusal.ts`.

import { peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import { offersResponse } from "./_refusal.ts";
import { isFromUpstream } from "./_upstream.ts";

/** What a Boom error would have hapi send. */
export function boomOutput(thrown: unknown): unknown {
  return peek(thrown, "isBoom") === true ? peek(thrown, "output") : undefined;
}

/** The message of any thrown value. */
export function intendedMessage(thrown: unknown): unknown {
  if (isString(thrown)) return thrown;
  return peek(peek(boomOutput(thrown), "payload"), "message") ??
    peek(thrown, "message");
}

/** The headers that Boom keeps in its output, and Hono's `HTTPException` in a `Response`. */
export function intendedHeaders(
  thrown: unknown,
): { headers?: unknown; response?: unknown } {
  const boom = boomOutput(thrown);
  if (boom) return { headers: peek(boom, "headers") };
  return offersResponse(thrown)
    ? { response: peek(peek(thrown, "res"), "headers") }
    : {};
}

/**
 * The 2xx or 3xx status of an error such as `new ApiError(204)`. The status of an
 * upstream error is not the app's, and a child process's `status` is its exit code.
 */
export function successStatus(error: unknown): number | undefined {
  const status = peek(error, "statusCode") ?? peek(error, "status");
  const isSuccess = typeof status === "number" && status < 400 &&
    /^[23]0[0-8]$/.test(`${status}`);
  return isSuccess && !isFromUpstream(error) ? status : undefined;
}

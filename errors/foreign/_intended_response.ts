// What response does another library's error ask for? Whether it may have it is
// another question: see `_refusal.ts`.

import { peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import { offersResponse } from "./_refusal.ts";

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

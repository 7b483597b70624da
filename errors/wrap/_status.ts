import { isExposed, uploadStatus } from "../foreign/_refusal.ts";
import { isString } from "../../internal/guards.ts";
import { classify, ownStatus } from "../response/_classify.ts";
import { headersFor } from "../response/_headers.ts";
import { classForStatus } from "../catalogue/_class_for_status.ts";
import type { Match } from "./_match.ts";

/**
 * An error with an HTTP status. It keeps the message and the headers that the
 * original meant for a client. For an upstream error, `wrapError()` adds a mark
 * that keeps them hidden.
 */
export function matchStatus(
  error: Record<string, unknown>,
  isCause: boolean,
): Match | undefined {
  const status = ownStatus(error) ?? uploadStatus(error);
  if (!status) return undefined;
  const type = classForStatus(status);
  const { message, expose, headers, fromUpstream, isUntrusted } = classify(
    error,
  );
  const options: Record<string, unknown> = { status };
  if (isUntrusted && !fromUpstream) options.fromStranger = true;
  // A client sees nothing of a cause.
  if (isCause) return [type, options];

  if (isExposed(expose, status) && isString(message)) options.message = message;
  if (headers.headers || headers.response) {
    options.headers = headersFor(status, headers, undefined);
  }
  if (fromUpstream && expose === true) options.expose = true;
  return [type, options];
}

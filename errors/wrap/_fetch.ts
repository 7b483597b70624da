import { peek } from "../../internal/attempt.ts";
import { show } from "../../internal/show.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import type { Match } from "./_match.ts";

/** How Node, Deno, Bun, workerd, Chromium, Firefox and Safari word the failure. */
const FAILED_FETCH =
  /^(fetch failed$|terminated$|error sending request|error reading a body|Network connection lost|Failed to fetch$|network error$|NetworkError when|Load failed$)|in the second argument to fetch\(\)$|^Unable to connect/;

/** Deno gives the reason as text alone. */
const REASONS: [RegExp, string][] = [
  [/refused/i, "ECONNREFUSED"],
  [
    /reset|forcibly closed|connection closed|error reading a body/i,
    "ECONNRESET",
  ],
  [/aborted/i, "ECONNABORTED"],
  [/broken pipe/i, "EPIPE"],
  [/temporary failure in name resolution/i, "EAI_AGAIN"],
  [/dns error|failed to lookup/i, "ENOTFOUND"],
  [/timed out/i, "ETIMEDOUT"],
  [/no route to host/i, "EHOSTUNREACH"],
  [/network is unreachable/i, "ENETUNREACH"],
];

/** A failed `fetch`, which is a `TypeError` and no fault of the arguments. */
export function matchFetch(error: Record<string, unknown>): Match | undefined {
  const message = show(error.message);
  if (!FAILED_FETCH.test(message)) return undefined;
  if (error.name !== "TypeError" && !message.startsWith("Network")) {
    return undefined;
  }
  // The URL is dropped first: `/password-reset` says nothing of the socket.
  const text = `${message} ${show(peek(error.cause, "message"))}`
    .replace(/\bhttps?:\S*/g, "");
  const code = error.code ?? peek(error.cause, "code") ??
    REASONS.find(([reason]) => reason.test(text))?.[1];
  return [ConnectionError, { code }];
}

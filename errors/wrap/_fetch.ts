import { peek } from "../../internal/attempt.ts";
import { show } from "../base/_show.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import { fallback, type Match } from "./_match.ts";

/** Each runtime's messages for a failed fetch. */
const FAILED_FETCH = [
  // Node
  /^(fetch failed|terminated)$/,
  // Deno. A body that will not decompress has its decoder's message.
  /^(Fetch failed: |error (sending request|reading a body|decoding response))/,
  /^(Invalid gzip header|brotli error|corrupt (gzip|deflate) stream.*|unexpected end of file)$/,
  // Bun
  /^Unable to connect|in the second argument to fetch\(\)$/,
  // workerd
  /^(Network connection lost|Too many redirects)/,
  // Chromium, Firefox and Safari
  /^(Failed to fetch( \(.*\))?$|network error$|NetworkError when|Load failed$)/,
];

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

/** A failed `fetch`. It is a `TypeError`, although the arguments are not the cause. */
export function matchFetch(error: Record<string, unknown>): Match | undefined {
  const message = show(error.message);
  if (!FAILED_FETCH.some((it) => it.test(message))) return undefined;
  if (error.name !== "TypeError" && !message.startsWith("Network")) {
    return undefined;
  }
  // The URL is dropped first: `/password-reset` says nothing about the socket.
  const text = `${message} ${show(peek(error.cause, "message"))}`
    .replace(/\bhttps?:\S*/g, "");
  const code = error.code ?? peek(error.cause, "code") ??
    REASONS.find(([reason]) => reason.test(text))?.[1];
  return fallback(ConnectionError, { code });
}

import { peek, peekText } from "../../internal/attempt.ts";
import { isObject, isString } from "../../internal/guards.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import { TimeoutError } from "../catalogue/system.ts";
import { fallback, type Match } from "./_match.ts";

/** The codes of a failed handshake, a broken response and a redirect loop. */
const TRANSPORT_CODE =
  /^(ERR_(SSL|TLS)_|HPE_|CERT_|UNABLE_TO_(GET|VERIFY|DECRYPT|DECODE)_)|^(EPROTO|INVALID_CA|HOSTNAME_MISMATCH|ERR_NETWORK|ERR_(FR_)?TOO_MANY_REDIRECTS|SELF_SIGNED_CERT_IN_CHAIN|DEPTH_ZERO_SELF_SIGNED_CERT)$/;

/** A body that was cut short or would not decompress. These codes count only on an HTTP client's error. */
const BODY_CODE =
  /^(Z_|ERR__ERROR_|ERR_BAD_RESPONSE$|ERR_READING_RESPONSE|ERR_HTTP_CONTENT_LENGTH_MISMATCH$)/;

/** undici's codes for a closed pool, an unreachable proxy and a broken response. */
const UNDICI_CODE =
  /^UND_ERR_(CLOSED|DESTROYED|PRX_\w+|REDIRECT_MAX|HEADERS_OVERFLOW|RES_CONTENT_LENGTH_MISMATCH)$/;

/** The `timeout` of axios and superagent, which both report as an abort. */
function clientTimeout(
  error: Record<string, unknown>,
): Match | undefined {
  const { code, config, isAxiosError } = error;
  const timeout = isAxiosError ? peek(config, "timeout") : error.timeout;
  const hasRunOut = (code === "ECONNABORTED" || code === "ETIMEDOUT") &&
    typeof timeout === "number" && timeout > 0 && !error.cause;
  const reason = peek(peek(config, "signal"), "reason");
  const wasSignalled = code === "ERR_CANCELED" &&
    peek(reason, "name") === "TimeoutError";
  return hasRunOut || wasSignalled ? [TimeoutError] : undefined;
}

/** A request that got no complete response. */
function transportFailure(
  error: Record<string, unknown>,
): Match | undefined {
  const { code } = error;
  // undici gives this error no code.
  if (error.name === "HTTPParserError") return fallback(ConnectionError);
  // Neon's pool rejects with the `error` event of its WebSocket.
  if (error.type === "error" && /^wss?:/.test(peekText(error.target, "url"))) {
    return fallback(ConnectionError);
  }
  if (!isString(code)) return undefined;
  const isOfClient = error.isAxiosError === true || isObject(error.timings) ||
    "response" in error;
  return TRANSPORT_CODE.test(code) || UNDICI_CODE.test(code) ||
      isOfClient && BODY_CODE.test(code)
    ? fallback(ConnectionError, { code })
    : undefined;
}

/** An error of axios, got, superagent, undici, `node:https` or a WebSocket. */
export function matchHttpClient(
  error: Record<string, unknown>,
): Match | undefined {
  return clientTimeout(error) ?? transportFailure(error);
}

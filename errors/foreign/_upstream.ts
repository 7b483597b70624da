// Is an error an upstream error: one that carries another server's response?

import { attempt, peek, peekText } from "../../internal/attempt.ts";
import { byteLengthOf } from "../../internal/binary.ts";
import {
  isError,
  isObject,
  isPlainObject,
  isString,
} from "../../internal/guards.ts";

function hasHeader(headers: unknown, name: string): boolean {
  if (!isObject(headers)) return false;
  const value = attempt(() => (headers as Partial<Headers>).get?.(name)) ??
    peek(headers, name);
  return isString(value);
}

/** The status of a response, under either of its usual keys. */
export function statusIn(source: unknown): number | undefined {
  const status = peek(source, "status") ?? peek(source, "statusCode");
  return typeof status === "number" ? status : undefined;
}

/** A response has headers. NestJS calls its own body `response`, and that has none. */
function isResponse(value: unknown): boolean {
  return statusIn(value) !== undefined && isObject(peek(value, "headers"));
}

/** http-errors adds `expose` to any error that it is given, after that error's own fields, and sets both statuses. */
function isStampedAfter(error: object, key: string): boolean {
  const keys = Object.keys(error);
  return !("expose" in Object.getPrototypeOf(error)) &&
    keys.includes("status") && keys.includes("statusCode") &&
    keys.indexOf("expose") > keys.indexOf(key);
}

/** OpenAI, Anthropic and Stripe keep a response's headers beside its id, if that is empty too. */
function hasRequestId(error: unknown): boolean {
  if (!isObject(error) || !isObject(peek(error, "headers"))) return false;
  return attempt(() => {
    const key = ["requestID", "requestId", "request_id"].find((it) =>
      it in error
    );
    // A class that is made for clients exposes itself.
    return !!key && (!peek(error, "expose") || isStampedAfter(error, key));
  }) === true;
}

/** Whether an HTTP client's error has a response, or any error has the mark. */
export function carriesResponse(error: unknown): boolean {
  return peek(error, "fromUpstream") === true ||
    // axios, got, ky, ofetch, superagent, Octokit
    isResponse(peek(error, "response")) ||
    // undici and many SDKs copy the headers. A response that is not sent yet has no date.
    hasHeader(peek(error, "headers"), "date") ||
    hasRequestId(error) ||
    // Vercel's AI SDK
    (peek(error, "responseHeaders") ?? peek(error, "responseBody")) != null ||
    // Wreck
    peek(peek(error, "data"), "isResponseError") === true ||
    // parseResponse() of Hono's client
    peek(error, "name") === "DetailedError";
}

/** The codes with which GraphQL gateways mark the failure of a subgraph. */
const DOWNSTREAM_CODE = /^(DOWNSTREAM_SERVICE|SUBREQUEST_HTTP)_ERROR$/;

/** The keys under which HTTP clients keep a request's headers, credentials and body. */
const SENT_WITH_REQUEST =
  /header|auth|credential|passw|token|secret|key|cookie|body|data|json|form|payload|params|query/i;
const URL_WITH_CREDENTIALS = /^[^/]*\/\/[^/?#]*@/;

/** How many values of a GraphQL error's extensions are searched. */
const MAX_EXTENSIONS = 100;

/** Whether this is a request that was sent. A URL and a method alone may tell a client where to go. */
function isSentRequest(value: unknown, owner: unknown): boolean {
  if (!peek(value, "url")) return false;
  return isError(owner) || !isPlainObject(value) ||
    Object.keys(value).some((key) => SENT_WITH_REQUEST.test(key)) ||
    URL_WITH_CREDENTIALS.test(String(value.url));
}

/** Whether a GraphQL error's extensions or cause hold a response, a request or an HTTP client's error. */
function isUpstreamGraphQLError(error: unknown): boolean {
  const extensions = peek(error, "extensions");
  if (!isObject(extensions)) return false;
  if (DOWNSTREAM_CODE.test(peekText(extensions, "code"))) return true;
  const values = new Set<unknown>([extensions, peek(error, "cause") ?? {}]);
  for (const value of values) {
    const { request, response, config } = Object(value);
    // Apollo's RESTDataSource and gateway keep a response's URL, and not its headers.
    const hasExchange = peek(response, "url") ||
      [request, config].some((it) => isSentRequest(it, value));
    if (hasExchange || isResponse(value) || carriesResponse(value)) return true;
    if (values.size > MAX_EXTENSIONS || byteLengthOf(value) !== undefined) {
      continue;
    }
    for (const [key, it] of Object.entries(value as object)) {
      // Yoga and Apollo Server read the status and the headers to send from `http`.
      if (isObject(it) && key !== "http") values.add(it);
    }
  }
  return false;
}

/** Whether an error is marked as an upstream error, or carries a response. */
export function isFromUpstream(error: unknown): boolean {
  return carriesResponse(error) ||
    attempt(() => isUpstreamGraphQLError(error)) === true;
}

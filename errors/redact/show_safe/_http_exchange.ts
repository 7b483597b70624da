// Finds the request and the response that an HTTP client attaches to its error.
// They are found by their shapes, since every client has its own keys for them.

import { attempt, peek, peekText } from "../../../internal/attempt.ts";
import { isError, isObject, isString } from "../../../internal/guards.ts";
import { isStream } from "../../../internal/stream.ts";
import { isFromUpstream, statusIn } from "../../foreign/_upstream.ts";

export interface HttpRequest {
  method: string | undefined;
  url: string | undefined;
  headers: unknown;
  credentials: unknown;
  query: unknown;
  body: unknown;
}

export interface HttpResponse {
  status: number | undefined;
  headers: unknown;
  body: unknown;
}

export interface HttpExchange {
  request: HttpRequest | undefined;
  response: HttpResponse | undefined;
  /** The error's keys that those two were read from. */
  keys: string[];
}

const REQUEST_KEYS = ["config", "request", "options", "req"];
/** Where an SDK that keeps no response keeps the response's parts. */
const RESPONSE_HEADER_KEYS = ["responseHeaders", "headers"];
const RESPONSE_BODY_KEYS = ["responseBody", "body", "data", "error"];

/** Whether a value is there to be read. A stream cannot be read here. */
function isPresent(value: unknown): boolean {
  if (isObject(value)) return !isStream(value);
  return isString(value) && value !== "";
}

/** The first value that is present under any of these keys of any of these objects. */
function firstOf(sources: unknown[], keys: string[]): unknown {
  return sources.flatMap((source) => keys.map((key) => peek(source, key)))
    .find(isPresent);
}

function urlOf(source: unknown): string | undefined {
  const given = isString(source) ? source : peek(source, "url");
  const url = isString(given) ? given : peekText(given, "href");
  if (url) {
    const base = url.includes("://") ? "" : peekText(source, "baseURL");
    return base ? `${base.replace(/\/$/, "")}/${url.replace(/^\//, "")}` : url;
  }
  // Node's ClientRequest, and the options for one.
  const host = peekText(source, "host") || peekText(source, "hostname");
  const path = peekText(source, "path");
  if (!path) return undefined;
  if (host) return `${peekText(source, "protocol") || "http:"}//${host}${path}`;
  return peek(source, "method") ? path : undefined;
}

function isRequest(value: unknown): boolean {
  if (isString(value)) return /^(https?:\/)?\//.test(value);
  return urlOf(value) !== undefined ||
    /^[a-z]+$/i.test(peekText(value, "method"));
}

/** The request under a key. Elasticsearch's transport keeps it one level down. */
function requestUnder(owner: unknown, key: string): unknown {
  const value = peek(owner, key);
  if (isRequest(value)) return value;
  const params = peek(value, "params");
  return peek(params, "path") && isRequest(params) ? params : undefined;
}

function requestIn(
  sources: unknown[],
  response: unknown,
): HttpRequest | undefined {
  const url = [...sources, response].map(urlOf).find(Boolean);
  if (sources.length === 0 && !url) return undefined;
  const method = firstOf(sources, ["method"]);
  const nodeHeaders = sources.map((it) =>
    attempt(() => (it as { getHeaders(): unknown }).getHeaders())
  );
  return {
    method: isString(method) ? method.toUpperCase() : undefined,
    url,
    headers: firstOf(sources, ["headers", "header"]) ??
      nodeHeaders.find(Boolean),
    credentials: firstOf(sources, ["auth", "password"]),
    query: firstOf(sources, ["params", "query", "qs", "querystring"]),
    body: firstOf(sources, ["data", "json", "form", "body", "_data"]),
  };
}

/** NestJS calls its own body `response`, and that has none of these. */
function isResponse(value: unknown): boolean {
  // SendGrid keeps the status on the error, as its `code`.
  if (isObject(peek(value, "headers"))) return true;
  return statusIn(value) !== undefined &&
    ["headers", "url", "body", "data"].some((key) => peek(value, key) != null);
}

/** The request and the response in an error, or in a part of one. */
export function httpExchangeIn(error: object): HttpExchange {
  const keys = REQUEST_KEYS.filter((key) => requestUnder(error, key));
  const requests = keys.map((key) => requestUnder(error, key));
  const given = peek(error, "response");
  const response = isResponse(given) ? given : undefined;
  if (response) {
    keys.push("response");
    requests.push(
      ...REQUEST_KEYS.map((key) => peek(response, key)).filter(isRequest),
    );
  }
  // The `error` event of a WebSocket has nothing but the socket's URL.
  const socket = peek(error, "type") === "error" && peek(error, "target");
  const request = requestIn(requests, response ?? socket);

  // On any other error, and beside a method, `body` may be that of a request.
  const hasOwnParts = isFromUpstream(error) && !peek(error, "method");
  const ownKeys = (names: string[]): string[] =>
    names.filter((key) => hasOwnParts && !isError(peek(error, key)));
  const headerKeys = ownKeys(RESPONSE_HEADER_KEYS);
  const bodyKeys = ownKeys(RESPONSE_BODY_KEYS);
  const headers = firstOf([response], ["headers"]) ??
    firstOf([error], headerKeys);
  const body = firstOf([response], ["text", "data", "_data", "body"]) ??
    firstOf([error], bodyKeys);
  const hasResponse = response ?? headers ?? body;
  return {
    request,
    response: hasResponse
      ? { status: statusIn(response ?? error), headers, body }
      : undefined,
    keys: [...keys, ...headerKeys, ...bodyKeys],
  };
}

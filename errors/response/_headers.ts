import { attempt } from "../../internal/attempt.ts";
import { isObject, isString } from "../../internal/guards.ts";

/** The headers that a thrown value asks for. None has been checked. */
export interface RequestedHeaders {
  headers?: unknown;
  /** The headers of a `Response` that it carries. */
  response?: unknown;
  challenge?: unknown;
  retryAfter?: unknown;
}

/** `Headers` lets in control characters, which servers then choke on. */
const LEGAL_VALUE = /^[\t -~\x80-\xff]+$/;

/** These describe the body and its transfer, which are ours. A wrong one makes a server throw. */
const OF_THE_BODY =
  /^((content|transfer)-(type|length|encoding)|trailer|keep-alive)$/i;

/** Adds a header, or one for each value of a list, unless it is illegal. */
function add(to: Headers, name: string, values: unknown): void {
  if (OF_THE_BODY.test(name)) return;
  attempt(() => {
    for (const value of [values].flat()) {
      // A huge number is written with an exponent, which no header has.
      const isText = isString(value) ||
        typeof value === "number" && Math.abs(value) < 1e21;
      if (isText && LEGAL_VALUE.test(`${value}`)) to.append(name, `${value}`);
    }
  });
}

function addAll(to: Headers, from: unknown): void {
  if (!isObject(from)) return;
  attempt(() => {
    const entries = Symbol.iterator in from
      ? from as Iterable<[string, unknown]>
      : Object.entries(from);
    for (const [name, values] of entries) add(to, name, values);
  });
}

function addIfAbsent(to: Headers, name: string, value: unknown): void {
  if (value !== undefined && !to.has(name)) add(to, name, value);
}

/** A wait in seconds, or a moment, as `Retry-After` has it. */
function retryAfterValue(wait: unknown): string | number | undefined {
  if (wait == null || !(Number(wait) >= 0)) return undefined;
  return (wait as Partial<Date>).toUTCString?.() ?? Math.ceil(Number(wait));
}

/** The requested headers that are legal. Every 401 gets a challenge. */
export function headersFor(
  status: number,
  requested: RequestedHeaders,
  defaultChallenge: string | undefined,
): Headers {
  const headers = new Headers();
  addAll(headers, requested.headers);
  addAll(headers, requested.response);
  if (status === 401) {
    for (const challenge of [requested.challenge, defaultChallenge, "Bearer"]) {
      addIfAbsent(headers, "www-authenticate", challenge);
    }
  }
  const wait = attempt(() => retryAfterValue(requested.retryAfter));
  addIfAbsent(headers, "retry-after", wait);
  return headers;
}

/** Legal headers, with their names in lower case. */
export type HeaderList = [name: string, value: string][];

/** The same as a list. Most errors ask for no header, and are spared the cost of a `Headers`. */
export function headerListFor(
  status: number,
  requested: RequestedHeaders,
  defaultChallenge: string | undefined,
): HeaderList {
  const { headers, response, retryAfter } = requested;
  if (status !== 401 && (headers ?? response ?? retryAfter) == null) return [];
  return [...headersFor(status, requested, defaultChallenge)];
}

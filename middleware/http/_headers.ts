// An error response starts with the headers of the response that failed.

import type { Disclosure } from "../../errors/internal.ts";

/** The part of `Headers` that is used. Node's responses are adapted to it. */
export interface HeaderStore {
  forEach(visit: (value: string, name: string) => void): void;
  get(name: string): string | null;
  getSetCookie(): string[];
  set(name: string, value: string): void;
  append(name: string, value: string): void;
  delete(name: string): void;
}

/** Headers that describe the response that failed, and are false of ours. */
const STALE =
  /^(content-(?!security-policy|type$).*|etag|last-modified|location|accept-ranges|repr-digest|trailer|transfer-encoding)$/;

/** Headers that tell a proxy to send another body in place of ours. */
const REPLACES_BODY =
  /^x-(accel-redirect|(lighttpd-)?send-?file2?|reproxy-.*|litespeed-location)$/;

const CACHE_CONTROL = /^(.*cache|surrogate|edge)-control$/;
const FORBIDS_CACHING = /^(no-store|no-cache|private|(max-age|s-maxage)=0)$/i;
/** A quoted list of fields may hold commas. */
const DIRECTIVE = /(?:[^\s,"]|"[^"]*")+/g;

/** The directives that forbid caching. The others were meant for the response that failed. */
function forbiddingDirectives(value: string): string {
  const directives: string[] = value.match(DIRECTIVE) ?? [];
  // Alone, `must-revalidate` lets a shared cache store a signed-in user's response.
  const isStaleAtOnce = directives.includes("max-age=0");
  return directives.filter((it) =>
    FORBIDS_CACHING.test(it) || isStaleAtOnce && it === "must-revalidate"
  ).join(", ");
}

/** What an error response keeps of a header's value. It is empty if the header must go. */
function keptValue(name: string, value: string): string {
  if (STALE.test(name) || REPLACES_BODY.test(name)) return "";
  if (CACHE_CONTROL.test(name)) return forbiddingDirectives(value);
  if (name === "expires" || name === "x-accel-expires") {
    return value === "0" ? value : "";
  }
  return value;
}

/** Makes the failed response's headers those of the error response, except for its type. */
export function updateHeaders(
  headers: HeaderStore,
  added: Disclosure["headers"],
): void {
  const changes: Disclosure["headers"] = [];
  // On Deno, an iterator of headers would add a fifth to the cost of a response.
  headers.forEach((value, name) => {
    const kept = keptValue(name, value);
    if (kept !== value) changes.push([name, kept]);
  });
  for (const [name, kept] of changes) {
    if (kept) headers.set(name, kept);
    else headers.delete(name);
  }

  for (const [name, value] of added) {
    if (name === "set-cookie") {
      // The cookie is there already if the error has been handled once.
      if (!headers.getSetCookie().includes(value)) headers.append(name, value);
    } else if (name === "vary") {
      const fields = `${headers.get(name) ?? ""},${value}`.split(",").map((
        it,
      ) => it.trim());
      headers.set(name, [...new Set(fields)].filter(Boolean).join(", "));
    } else headers.set(name, value);
  }
}

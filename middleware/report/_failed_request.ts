// Names a request in the log. A path can hold a token, an id or an address.

import { REDACTED } from "../../errors/internal.ts";
import { attempt, peekText } from "../../internal/attempt.ts";
import { cut } from "../../internal/cut.ts";
import type { FailedRequest } from "./error_policy.ts";

const MAX_PATH = 300;

/** Where one word of a segment ends: `reset-password`, `robots.txt`, `resetPassword`. */
const BETWEEN_WORDS = /[-_.]|(?<=[a-z]{2})(?=[A-Z][a-z]{2})/;
const WORD = /^([A-Z]?[a-z]{0,15}|[A-Z]{2,4}|v\d{1,2})$/;
/** Random letters seldom go on for long without such a run. */
const UNPRONOUNCEABLE = /[^aeiouy]{6}|[jqxz][^aeiouy]{3}/i;

function isPlainWords(segment: string): boolean {
  return segment.split(BETWEEN_WORDS).every((word) =>
    WORD.test(word) && !UNPRONOUNCEABLE.test(word)
  );
}

/** The path of a URL, which may be relative. */
export function pathOf(url: string): string {
  return url.replace(/^\w+:\/\/[^/?#]*|[?#].*/gs, "") || "/";
}

/** A path with each segment hidden that is not plain words. */
export function hideInPath(path: string): string {
  const segments = path.split("/", MAX_PATH);
  const shown = segments.map((it) => isPlainWords(it) ? it : REDACTED);
  return cut(shown.join("/"), MAX_PATH);
}

/** Describes anything with a `method` and a `url`, by its route if it has one. */
export function describeRequest(
  request: unknown,
  route?: string,
): FailedRequest {
  const method = peekText(request, "method");
  if (route) return { method, route };
  // Express rewrites `url` inside a router, and Oak's is a `URL`.
  const url = peekText(request, "originalUrl") ||
    attempt(() => (request as { url?: URL }).url?.toString());
  return {
    ...method && { method },
    ...url && { path: hideInPath(pathOf(url)) },
  };
}

/** The request as a part of a line: `GET /users/:id`, or `POST GetUser at user.name`. */
export function requestLine(
  { method, route, path, operation }: FailedRequest,
): string {
  const place = typeof path === "object" ? `at ${path.join(".")}` : path;
  return [method, operation, route ?? place].filter(Boolean).join(" ");
}

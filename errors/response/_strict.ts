// The rules that `strict: true` adds. They change a failure before it is disclosed.

import { peek } from "../../internal/attempt.ts";
import { isLibraryError } from "../base/_is_library_error.ts";
import { isErrorStatus } from "../base/_status_names.ts";
import { nestMessagesIn, openApiIssuesIn } from "../foreign/_issues.ts";
import { challengeOf, isOpenApiValidators } from "../foreign/_refusal.ts";
import { BUG, type Failure, ownStatus } from "./_classify.ts";

/** The response that was being built when the error was thrown. */
export interface PendingResponse {
  /** Its status, where the framework would send that for an error. */
  status?: unknown;
  /** Reads one of its headers, by the name in lower case. */
  header(name: string): string | undefined;
}

/** The statuses that middleware refuses with, by the header that it sets first. */
const STATUSES_BY_HEADER = {
  "www-authenticate": [401, 403],
  "proxy-authenticate": [407],
  "retry-after": [403, 413, 429, 503],
};

/** Whether the pending response has a header that belongs to this status. */
function confirms(pending: PendingResponse, status: number): boolean {
  return Object.entries(STATUSES_BY_HEADER).some(([name, statuses]) =>
    statuses.includes(status) && pending.header(name) !== undefined
  );
}

/** The other library's error: the value itself, or the error that `wrapError()` took its message from. */
function foreignErrorIn(thrown: unknown, { libraryError }: Failure): unknown {
  if (!libraryError) return thrown;
  const cause = peek(thrown, "cause");
  if (cause === undefined) return undefined;
  const isWrapped = peek(cause, "message") === peek(thrown, "message");
  return isWrapped && !isLibraryError(cause) ? cause : undefined;
}

/** Adds what a framework's own handler would send, besides the message. */
function withIssues(failure: Failure, foreign: unknown): Failure {
  const messages = nestMessagesIn(foreign);
  if (messages) {
    const issues = messages.map((detail) => ({ detail, pointer: "#" }));
    return { ...failure, message: messages.join("; "), issues };
  }
  if (!isOpenApiValidators(foreign)) return failure;
  const headers = { headers: peek(foreign, "headers") };
  return { ...failure, headers, issues: openApiIssuesIn(foreign) };
}

/** The refusal of an error that brings its own challenge. */
function challenged(failure: Failure, foreign: unknown): Failure | undefined {
  const challenge = challengeOf(foreign);
  if (!challenge || failure.status >= 500) return undefined;
  // A key server's outage also gives `invalid_token`.
  const isInvalidToken = peek(foreign, "code") === "invalid_token";
  return {
    ...failure,
    expose: false,
    headers: { headers: { "www-authenticate": challenge } },
    logReason: isInvalidToken ? "invalid token" : undefined,
  };
}

/**
 * What `strict` makes of a failure.
 *
 * @param isTrusted Whether the handler's `expose` option vouches for the error.
 */
export function underStrict(
  thrown: unknown,
  failure: Failure,
  isTrusted = false,
  pending?: PendingResponse,
): Failure {
  const foreign = foreignErrorIn(thrown, failure);
  if (failure.fromUpstream) {
    // http-errors sets `expose` on any 4xx that it is given.
    const hasForeignExpose = peek(foreign, "expose") === true;
    return hasForeignExpose ? { ...failure, expose: false } : failure;
  }
  if (!failure.isUntrusted) {
    return foreign === undefined ? failure : withIssues(failure, foreign);
  }

  const hasStatus = ownStatus(thrown) !== undefined;
  if (hasStatus) {
    if (isTrusted) return failure;
    const refusal = challenged(failure, foreign);
    if (refusal) return refusal;
    if (pending && confirms(pending, failure.status)) return failure;
  }
  const preset = pending?.status;
  return {
    ...BUG,
    status: isErrorStatus(preset) ? preset : 500,
    message: isTrusted ? failure.message : undefined,
    logReason: "untrusted",
  };
}

// The way from a thrown value to an answer: classify, decide, word, send.
// getResponse() and every handler come through here, and send nothing of an
// error that is not in the result.

import { attempt, peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import type { LibraryError } from "../base/_is_library_error.ts";
import { statusName } from "../base/_status_names.ts";
import type { ProblemDetails } from "../base/types.ts";
import { classify, type Failure, traitsOfError } from "./_classify.ts";
import { headersFor, type HeaderWishes } from "./_headers.ts";

/** What a handler's options may change about the decision. */
export interface Policy {
  /** Overrides the error's own `expose`. */
  expose?: boolean | undefined;
  /** The `WWW-Authenticate` of a 401 that brings none. */
  challenge?: string | undefined;
}

/** All that a client may learn of a failure. */
export interface Disclosure {
  problem: ProblemDetails;
  headers: Headers;
}

/** What a client may see of any thrown value. */
export function disclose(thrown: unknown, policy: Policy = {}): Disclosure {
  const failure = classify(thrown);
  const verdict = decide(failure, policy);
  return {
    problem: wordProblem(failure, verdict),
    headers: headersFor(verdict.status, verdict.headers, policy.challenge),
  };
}

interface Verdict {
  status: number;
  /** Whether the client may read the message, and learn which error it is. */
  isExposed: boolean;
  headers: HeaderWishes;
}

function decide(failure: Failure, policy: Policy): Verdict {
  const { status, headers } = failure;
  const expose = policy.expose ?? failure.expose ?? status < 500;
  return { status, isExposed: expose === true, headers };
}

function wordProblem(failure: Failure, verdict: Verdict): ProblemDetails {
  const { status, isExposed } = verdict;
  const { message, libraryError } = failure;
  const title = statusName(status);
  if (!isExposed || !isString(message) || !message) return { title, status };

  const problem = { type: "about:blank", title, status, detail: message };
  if (libraryError) attempt(() => identify(problem, libraryError));
  return problem;
}

/** Adds what lets a client tell one library error from another. */
function identify(problem: ProblemDetails, error: LibraryError): void {
  const traits = traitsOfError(error);
  const name = peek(error, "name");
  if (isString(name)) problem.name = name;

  // A code that was hoisted is part of the cause, which stays private.
  const ownCode = peek(error, "code");
  const isHoisted = ownCode === peek(peek(error, "cause"), "code");
  const code = isHoisted ? traits.defaults.code : ownCode;
  if (isString(code) || Number.isFinite(code)) problem.code = code as string;

  const errors = traits.issues?.(error as never);
  if (errors) problem.errors = errors;
}

/** The body in the default format. */
export function defaultBody({ problem }: Disclosure): object {
  return { error: problem.detail ?? problem.title };
}

/** Sends a disclosure in the default format. A handler has its own transport. */
export function toDefaultResponse(disclosure: Disclosure): Response {
  const { problem: { status }, headers } = disclosure;
  return Response.json(defaultBody(disclosure), { status, headers });
}

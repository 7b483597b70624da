// The way from a thrown value to a response: classify, decide, format, send.
// getResponse() and every handler come through here, and send nothing of an
// error that is not in the result.

import { attempt, peek, readSafely } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import type { LibraryError } from "../base/_is_library_error.ts";
import { statusName } from "../base/_status_names.ts";
import type { Traits } from "../base/_traits.ts";
import type { ProblemDetails, SerializedError } from "../base/types.ts";
import { isExposed } from "../foreign/_refusal.ts";
import { classify, type Failure } from "./_classify.ts";
import {
  type HeaderList,
  headerListFor,
  type RequestedHeaders,
} from "./_headers.ts";
import { type PendingResponse, underStrict } from "./_strict.ts";

/** What a handler's options may change about the decision. */
export interface Policy {
  /** Applies the rules of `_strict.ts`. */
  strict?: boolean | undefined;
  /** Overrides the error's own `expose`. */
  expose?: boolean | undefined;
  /** `false` sends 502 in place of an upstream error's status. */
  relay?: boolean | undefined;
  /** The `WWW-Authenticate` of a 401 that brings none. */
  challenge?: string | undefined;
  /** The response that was being built, where the transport has one. */
  pending?: PendingResponse | undefined;
  /** Gives the `errorId` of a 5xx. */
  errorId?: (() => string) | undefined;
  /** Gives the `debug` of a 5xx. */
  debug?: (() => SerializedError) | undefined;
}

/** All that a client may learn of a failure, and whether the log must. */
export interface Disclosure {
  problem: ProblemDetails;
  headers: HeaderList;
  /** Whether it is a defined error, which names itself in every format. */
  isDefined: boolean;
  /** Whether the default log gets it: a 5xx, an upstream error, or one with a reason. */
  shouldLog: boolean;
  logReason: Failure["logReason"];
}

/** What a client may see of any thrown value. */
export function disclose(thrown: unknown, policy: Policy = {}): Disclosure {
  const { strict, expose, pending } = policy;
  const failure = classify(thrown);
  return discloseFailure(
    strict ? underStrict(thrown, failure, expose, pending) : failure,
    policy,
  );
}

export function discloseFailure(failure: Failure, policy: Policy): Disclosure {
  const verdict = decide(failure, policy);
  const { status } = verdict;
  const { fromUpstream, logReason } = failure;
  // Middleware may have set its challenge before it threw.
  const challenge = status === 401
    ? policy.pending?.header("www-authenticate") ?? policy.challenge
    : undefined;

  const problem = formatProblem(failure, verdict);
  if (status >= 500 && policy.errorId) problem.errorId = policy.errorId();
  if (status >= 500 && policy.debug) problem.debug = policy.debug();
  return {
    problem,
    headers: headerListFor(status, verdict.headers, challenge),
    isDefined: failure.traits?.contract !== undefined &&
      problem.name !== undefined,
    shouldLog: status >= 500 || fromUpstream || logReason !== undefined,
    logReason,
  };
}

interface Verdict {
  status: number;
  /** Whether the client may read the message, and learn which error it is. */
  isExposed: boolean;
  headers: RequestedHeaders;
}

function decide(failure: Failure, policy: Policy): Verdict {
  const { status, headers } = failure;
  const expose = policy.expose ?? failure.expose;
  if (!failure.fromUpstream) {
    return { status, isExposed: isExposed(expose, status), headers };
  }
  // An upstream's message and headers go no further unless the app asks.
  return {
    status: policy.relay === false ? 502 : status,
    isExposed: expose === true,
    headers: expose === true ? headers : {},
  };
}

function formatProblem(failure: Failure, verdict: Verdict): ProblemDetails {
  const { status } = verdict;
  const { message, libraryError, traits, details, issues } = failure;
  const title = statusName(status);
  if (!verdict.isExposed || !isString(message) || !message) {
    return { title, status };
  }

  const type = traits?.contract?.type ?? "about:blank";
  const problem: ProblemDetails = { type, title, status, detail: message };
  if (libraryError && traits) {
    attempt(() => identify(problem, libraryError, traits));
  }
  if (issues) problem.errors = issues;
  if (details) problem.details = details;
  return problem;
}

/** Adds what lets a client tell one library error from another. */
function identify(
  problem: ProblemDetails,
  error: LibraryError,
  traits: Traits,
): void {
  const [name, ownCode, cause] = readSafely(
    error,
    (it) => [it.name, it.code, it.cause],
  );
  if (isString(name)) problem.name = name;
  const ancestry = traits.contract?.lineage?.filter((it) => it !== name);
  if (ancestry?.length) problem.ancestry = ancestry;

  // A code that was hoisted is part of the cause, which stays private.
  const isHoisted = ownCode === peek(cause, "code");
  const code = isHoisted ? traits.defaults.code : ownCode;
  if (isString(code) || Number.isFinite(code)) problem.code = code as string;

  // A defined 422 descends from ValidationError, and seldom has issues.
  const errors = traits.issues?.(error as never);
  if (errors && (errors.length > 0 || !traits.contract)) {
    problem.errors = errors;
  }
}

/**
 * The body in the default format, ready for `JSON.stringify`.
 *
 * @param namesErrors Whether every library error says which it is.
 */
export function defaultBody(
  { problem, isDefined }: Disclosure,
  namesErrors = false,
): object {
  const {
    title,
    detail,
    name,
    ancestry,
    code,
    errors,
    details,
    errorId,
    debug,
  } = problem;
  const error = detail ?? title;
  return isDefined || namesErrors
    ? { error, name, ancestry, code, errors, details, errorId, debug }
    : { error, errorId, debug };
}

/** Sends a disclosure in the default format. A handler has its own transport. */
export function toDefaultResponse(
  disclosure: Disclosure,
  namesErrors = false,
): Response {
  const { problem: { status }, headers } = disclosure;
  return Response.json(defaultBody(disclosure, namesErrors), {
    status,
    headers,
  });
}

import { disguised } from "./_disguise.ts";
import { attempt, classesOf, isString, peek } from "./_inspect.ts";
import { isLibraryError } from "./_is_library_error.ts";
import { planOf } from "./_plan.ts";
import { publicView } from "./_public_view.ts";
import { state } from "./_state.ts";
import { isErrorStatus, statusName } from "./_status_names.ts";
import type { ProblemDetails } from "./types.ts";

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

/** The value's own `status` or `statusCode`, if it is a 4xx or a 5xx. */
export function ownStatus(thrown: unknown): number | undefined {
  const status = peek(thrown, "status");
  if (isErrorStatus(status)) return status;
  const statusCode = peek(thrown, "statusCode");
  return isErrorStatus(statusCode) ? statusCode : undefined;
}

function mappedStatus(thrown: unknown): number | undefined {
  const status = attempt(() => {
    const type = classesOf(thrown)[0] ?? Error;
    return state().statusOf?.(type, peek(thrown, "name")) ??
      (type.typeName && type.status);
  });
  return isErrorStatus(status) ? status : undefined;
}

/** Adds what lets a client tell one library error from another. */
function identify(problem: ProblemDetails, error: unknown): void {
  const plan = planOf(Object.getPrototypeOf(error).constructor);
  const name = peek(error, "name");
  if (isString(name)) problem.name = name;
  let code = peek(error, "code");
  // A code that was hoisted is part of the cause, which stays private.
  if (code === peek(peek(error, "cause"), "code")) code = plan.defaults.code;
  if (isString(code) || Number.isFinite(code)) problem.code = code as string;
  const errors = plan.issues?.(error as never);
  if (errors) problem.errors = errors;
}

/**
 * What a client may see of any thrown value. Hono, Express, fetch and GraphQL
 * all call this, and send nothing of the error that is not in the result.
 */
export function disclose(thrown: unknown, policy: Policy = {}): Disclosure {
  const ours = isLibraryError(thrown);
  const error = ours && attempt(() => disguised(thrown)) || thrown;
  const status = ownStatus(error) ?? mappedStatus(error) ?? 500;
  const expose = peek(error, "expose");
  // An HTTP client's error carries the upstream's headers, and has no `expose`.
  const trusted = ours || typeof expose === "boolean" ? error : undefined;

  const { detail, headers } = publicView({
    status,
    message: isString(error) ? error : peek(error, "message"),
    expose: policy.expose ?? expose ?? undefined,
    headers: peek(trusted, "headers"),
    challenge: peek(trusted, "challenge"),
    retryAfter: peek(trusted, "retryAfter") ?? undefined,
  }, policy.challenge);

  const title = statusName(status);
  if (!detail) return { problem: { title, status }, headers };
  const problem = { type: "about:blank", title, status, detail };
  if (ours) attempt(() => identify(problem, error));
  return { problem, headers };
}

// Turns a disclosure into a response that any HTTP transport can send.

import {
  defaultBody,
  disclose,
  type Disclosure,
  isJsonType,
  isLibraryError,
  issuesIn,
  state,
} from "../../errors/internal.ts";
import type {
  FormatContext,
  ProblemDetails,
  ServerFormat,
} from "../../errors/mod.ts";
import { isString } from "../../internal/guards.ts";
import type { Incident } from "../report/_incident.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";
import { prefersProblem } from "./_accept.ts";

/** An error response that any HTTP transport can send. */
export interface ErrorReply {
  status: number;
  /** The `Content-Type`, which is not among the headers. */
  type: string;
  headers: Disclosure["headers"];
  body: string;
  /** What the body was made from. */
  problem: ProblemDetails;
  /** The thrown value, or the error that `mapError` gave for it. */
  error: unknown;
  /** Settles when an async `log` is done. It never rejects. */
  logging?: Promise<unknown> | undefined;
}

/** Completes problem details for a typed client, where every error is named. */
export type Revision = (problem: ProblemDetails) => void;

/** A failure of an HTTP request. */
export interface HttpIncident<Context> extends Incident<Context> {
  /** Reads the request's `Accept` header. */
  accept(): string | null | undefined;
  /** The revision that the request's route has for an error. */
  revisionFor?(error: unknown): Revision | undefined;
}

/** Reports a failure, and gives its response. */
export type Replier<Context> = (
  incident: HttpIncident<Context>,
) => ErrorReply | Promise<ErrorReply>;

/** Completes the problem details, and says whether a typed client expects them. */
export function revise(
  incident: HttpIncident<unknown>,
  problem: ProblemDetails,
): boolean {
  const { thrown } = incident;
  const revision = incident.revisionFor?.(thrown) ??
    state().revisions?.get(thrown as object);
  revision?.(problem);
  return revision !== undefined;
}

/** The reply with problem details if the format asks for them, and otherwise with `body`. */
export function replyWith(
  body: unknown,
  incident: HttpIncident<unknown>,
  { problem, headers }: Disclosure,
  format: ErrorPolicy["format"],
): ErrorReply {
  const asProblem = format === "problem" ||
    format === "negotiate" && prefersProblem(incident.accept());
  if (format === "negotiate") headers.push(["vary", "Accept"]);
  return {
    status: problem.status,
    type: asProblem ? "application/problem+json" : "application/json",
    headers,
    body: JSON.stringify(asProblem ? problem : body),
    problem,
    error: incident.thrown,
    logging: undefined,
  };
}

/** The reply of a route whose app has no handler. */
export function unloggedReply(incident: HttpIncident<unknown>): ErrorReply {
  const disclosure = disclose(incident.thrown);
  const body = defaultBody(disclosure, revise(incident, disclosure.problem));
  return replyWith(body, incident, disclosure, "json");
}

/** Calls the `write` of the app's own format. */
export function callFormat(
  format: ServerFormat,
  { error, problem }: ErrorReply,
): unknown {
  // On any library class but ValidationError, `issues` is a private field.
  const isExposed = isLibraryError(error) ? problem.errors : problem.detail;
  const issues = isExposed ? issuesIn(error) : undefined;
  return format.write(problem, { issues: issues as FormatContext["issues"] });
}

/** The reply with what a format has written, unless that is no body. */
export function withWritten(
  reply: ErrorReply,
  written: unknown,
  { contentType: type = "application/json" }: ServerFormat,
): ErrorReply {
  const body: string | undefined = isString(written) && !isJsonType(type)
    ? written
    : JSON.stringify(written);
  return body === undefined ? reply : { ...reply, type, body };
}

import {
  defaultBody,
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
import { prefersProblem } from "./_accept.ts";
import { discloseIncident, type Incident, report } from "../report/_report.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";

/** An error response that any HTTP transport can send. */
export interface ErrorReply {
  status: number;
  /** The `Content-Type`, which is not among the headers. */
  type: string;
  headers: Disclosure["headers"];
  body: string;
  /** What the body was made from. */
  problem: ProblemDetails;
}

/** A failure of an HTTP request. */
export interface HttpIncident<Context> extends Incident<Context> {
  /** Reads the request's `Accept` header. */
  accept(): string | null | undefined;
  /** Completes the problem details on a route with a typed client, where every error is named. */
  revise?: ((problem: ProblemDetails) => void) | undefined;
}

/** The body that the `returnValue` option gives, if it gives one. */
async function customBody<Context>(
  { thrown, context }: Incident<Context>,
  problem: ProblemDetails,
  { returnValue }: ErrorHandlerOptions<Context>,
): Promise<string | undefined> {
  try {
    return JSON.stringify(
      typeof returnValue === "function"
        ? await returnValue(thrown, context, problem)
        : returnValue,
    );
  } catch {
    return undefined;
  }
}

/** The validator's own issues, if the client may see the error that has them. */
function exposedIssues(
  thrown: unknown,
  problem: ProblemDetails,
): FormatContext["issues"] {
  // On any library class but ValidationError, `issues` is a private field.
  const isExposed = isLibraryError(thrown) ? problem.errors : problem.detail;
  return isExposed ? issuesIn(thrown) as FormatContext["issues"] : undefined;
}

/** The body and its type in a format of the app's own, if that gives one. */
async function formatted(
  thrown: unknown,
  problem: ProblemDetails,
  format: ServerFormat,
): Promise<Pick<ErrorReply, "type" | "body"> | undefined> {
  const { contentType: type = "application/json" } = format;
  try {
    const issues = exposedIssues(thrown, problem);
    const written: unknown = await format.write(problem, { issues });
    const body = isString(written) && !isJsonType(type)
      ? written
      : JSON.stringify(written);
    return isString(body) ? { type, body } : undefined;
  } catch {
    return undefined;
  }
}

/** Reports a failure and formats the response. It waits only for the callbacks. */
export function errorReplyFor<Context>(
  incident: HttpIncident<Context>,
  options: ErrorHandlerOptions<Context>,
): ErrorReply | Promise<ErrorReply> {
  const { format, returnValue } = options;
  const disclosure = discloseIncident(incident, options);
  const { problem, headers } = disclosure;
  const { revise = state().revisions?.get(incident.thrown as object) } =
    incident;
  revise?.(problem);

  const asProblem = format === "problem" ||
    format === "negotiate" && prefersProblem(incident.accept());
  if (format === "negotiate") headers.push(["vary", "Accept"]);
  const reply = {
    status: problem.status,
    type: asProblem ? "application/problem+json" : "application/json",
    headers,
    body: JSON.stringify(
      asProblem ? problem : defaultBody(disclosure, !!revise || options.strict),
    ),
    problem,
  };

  const reported = report(incident, disclosure, options);
  const isOwnFormat = typeof format === "object";
  if (!reported && returnValue === undefined && !isOwnFormat) return reply;
  return Promise.resolve(reported).then(async () => {
    const written = isOwnFormat
      ? await formatted(incident.thrown, problem, format)
      : undefined;
    const custom = await customBody(incident, problem, options);
    const { type, body } = written ?? reply;
    return { ...reply, type, body: custom ?? body };
  });
}

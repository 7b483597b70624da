import { defaultBody } from "../../errors/lent.ts";
import type { ProblemDetails } from "../../errors/mod.ts";
import { prefersProblem } from "./_accept.ts";
import { discloseIncident, type Incident, report } from "../report/_report.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";

/** An answer that any HTTP transport can send. */
export interface Answer {
  status: number;
  /** The `Content-Type`, which is not among the headers. */
  type: string;
  headers: Headers;
  body: string;
  errorId: string | undefined;
}

/** A failure of an HTTP request. */
export interface HttpIncident<Context> extends Incident<Context> {
  /** Reads the request's `Accept` header. */
  accept(): string | null | undefined;
  /** Whether the route has declared what it `throws()`. */
  namesErrors?: boolean | undefined;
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

/** Reports a failure and words the answer. It waits only for the callbacks. */
export function answerTo<Context>(
  incident: HttpIncident<Context>,
  options: ErrorHandlerOptions<Context>,
): Answer | Promise<Answer> {
  const { format, returnValue } = options;
  const disclosure = discloseIncident(incident, options);
  const { problem, headers } = disclosure;

  const asProblem = format === "problem" ||
    format === "negotiate" && prefersProblem(incident.accept());
  if (format === "negotiate") headers.append("vary", "Accept");
  const answer = {
    status: problem.status,
    type: asProblem ? "application/problem+json" : "application/json",
    headers,
    body: JSON.stringify(
      asProblem
        ? problem
        : defaultBody(disclosure, incident.namesErrors || options.strict),
    ),
    errorId: problem.errorId,
  };

  const reported = report(incident, disclosure, options);
  if (!reported && returnValue === undefined) return answer;
  return Promise.resolve(reported)
    .then(() => customBody(incident, problem, options))
    .then((body) => ({ ...answer, body: body ?? answer.body }));
}

import { defaultBody, disclose } from "../errors/lent.ts";
import type { ProblemDetails } from "../errors/mod.ts";
import { attempt } from "../internal/attempt.ts";
import { prefersProblem } from "./_accept.ts";
import { decideExpose } from "./_options.ts";
import type { ErrorHandlerOptions } from "./types.ts";

/** An answer that any transport can send. */
export interface Answer {
  status: number;
  /** The `Content-Type`, which is not among the headers. */
  type: string;
  headers: Headers;
  body: string;
}

/** One failure, as a transport hands it over. */
export interface Incident<Context> {
  thrown: unknown;
  context: Context;
  /** Reads the request's `Accept` header. */
  accept(): string | null | undefined;
  /** Whether the failure has been logged already. */
  logged?: boolean;
}

async function withCallbacks<Context>(
  answer: Answer,
  problem: ProblemDetails,
  { thrown, context }: Incident<Context>,
  { withError, returnValue }: ErrorHandlerOptions<Context>,
): Promise<Answer> {
  try {
    await withError?.(thrown, context);
  } catch {
    // The client is owed an answer, whatever happened to the log.
  }
  try {
    const body: string | undefined = JSON.stringify(
      typeof returnValue === "function"
        ? await returnValue(thrown, context, problem)
        : returnValue,
    );
    if (body !== undefined) answer.body = body;
  } catch {
    // The default body stands.
  }
  return answer;
}

/** Reports a failure and words the answer. It waits only for the callbacks. */
export function answerTo<Context>(
  failure: Incident<Context>,
  options: ErrorHandlerOptions<Context>,
): Answer | Promise<Answer> {
  const { thrown, context } = failure;
  const { format, withError, returnValue } = options;
  const disclosure = disclose(thrown, {
    expose: decideExpose(options.expose, thrown, context),
    challenge: options.challenge,
  });
  const { problem, headers } = disclosure;

  const asProblem = format === "problem" ||
    format === "negotiate" && prefersProblem(failure.accept());
  if (format === "negotiate") headers.append("vary", "Accept");
  const type = asProblem ? "application/problem+json" : "application/json";

  const { status } = problem;
  if (status >= 500 && !withError && !failure.logged) {
    attempt(() => console.error(thrown));
  }
  const body = JSON.stringify(
    asProblem ? problem : defaultBody(disclosure),
  );
  const answer = { status, type, headers, body };
  return withError || returnValue !== undefined
    ? withCallbacks(answer, problem, failure, options)
    : answer;
}

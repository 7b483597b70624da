// The reply under a policy. It is decided synchronously, since Fastify runs the
// route unless a rejected request's response has been sent by then.

import {
  defaultBody,
  type Disclosure,
  redactedError,
} from "../../errors/internal.ts";
import type { ServerFormat } from "../../errors/mod.ts";
import { attempt } from "../../internal/attempt.ts";
import { isThenable } from "../../internal/guards.ts";
import { ignoreRejection } from "../../internal/ignore_rejection.ts";
import { discloseIncident } from "../report/_incident.ts";
import { applyMappers } from "../report/_map_error.ts";
import type { StrictPolicy } from "../report/_policy.ts";
import { type DefaultLog, policyReporter } from "../report/_policy_log.ts";
import {
  callFormat,
  type ErrorReply,
  type HttpIncident,
  replyWith,
  revise,
  withWritten,
} from "./_error_reply.ts";

/** The ways of a framework that has its own. */
export interface FrameworkDefaults<Context> {
  /** Adds to an incident what the framework knows of its error. */
  refine?(incident: HttpIncident<Context>): void;
  /** Adds to the problem details what only this framework's errors have. */
  complete?(disclosure: Disclosure, error: unknown): void;
  /** The default body. */
  body?(disclosure: Disclosure, error: unknown): unknown;
  log?: DefaultLog<Context>;
}

/** `NotFoundError` has a file system's code, which says nothing to a client. */
function replaceFileSystemCode({ problem, isDefined }: Disclosure): void {
  if (problem.code === "ENOENT" && !isDefined) problem.code = "NOT_FOUND";
}

/** The reply in the app's own format. If that fails, the client gets the default body. */
function formatted(reply: ErrorReply, format: ServerFormat): ErrorReply {
  try {
    const written = callFormat(format, reply);
    if (!isThenable(written)) return withWritten(reply, written, format);
    ignoreRejection(written);
    throw new TypeError("write() must be synchronous, and returned a promise.");
  } catch (failure) {
    const heading = "The error format failed, so the default body was sent:";
    attempt(() => console.error(heading, redactedError(failure)));
    return reply;
  }
}

/** A function that maps a failure, decides what the client sees, logs it and formats it. */
export function policyReplier<Context>(
  policy: StrictPolicy<Context>,
  framework: FrameworkDefaults<Context> = {},
): (incident: HttpIncident<Context>) => ErrorReply {
  const { format } = policy;
  const reporter = policyReporter(policy, framework.log);
  const frameworkBody = format === "json" ? undefined : framework.body;
  return (given) => {
    const incident = applyMappers(given, policy);
    framework.refine?.(incident);
    const disclosure = discloseIncident(incident, policy);
    revise(incident, disclosure.problem);
    replaceFileSystemCode(disclosure);
    framework.complete?.(disclosure, incident.thrown);

    const body = frameworkBody
      ? frameworkBody(disclosure, incident.thrown)
      : defaultBody(disclosure, true);
    const reply = replyWith(body, incident, disclosure, format);
    reply.logging = reporter.report(incident, disclosure);
    return typeof format === "object" ? formatted(reply, format) : reply;
  };
}

/** The reply once its log is done. A serverless runtime may stop when the response is returned. */
export function whenLogged(
  reply: ErrorReply,
): ErrorReply | Promise<ErrorReply> {
  return reply.logging?.then(() => reply) ?? reply;
}

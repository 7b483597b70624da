// Fastify's ways: its body, its validation issues and its logger.

import {
  type Disclosure,
  isLibraryError,
  pointerTo,
} from "../../errors/internal.ts";
import type { ProblemIssue } from "../../errors/mod.ts";
import { peek, peekText } from "../../internal/attempt.ts";
import { frameworkBody } from "../http/_framework_body.ts";
import type { FrameworkDefaults } from "../http/_policy_reply.ts";
import { printToConsole } from "../report/_console_log.ts";
import type { Incident } from "../report/_incident.ts";
import type { DefaultLog } from "../report/_policy_log.ts";

/** One of Ajv's issues. That of a missing property points at its parent. */
function problemIssueOf(issue: unknown): ProblemIssue {
  const missing = peekText(peek(issue, "params"), "missingProperty");
  const steps = peekText(issue, "instancePath").split("/").slice(1);
  const keys = steps.map((it) =>
    it.replaceAll("~1", "/").replaceAll("~0", "~")
  );
  const pointer = pointerTo(missing ? [...keys, missing] : keys);
  return { detail: peekText(issue, "message"), pointer };
}

function issuesOf(error: unknown): ProblemIssue[] | undefined {
  const issues = peek(error, "validation");
  return Array.isArray(issues) ? issues.map(problemIssueOf) : undefined;
}

/** The log hides fields that it does not know, and would cut their text from the message. It shows a plain error's `data`. */
function validationForLog(error: unknown): Error {
  const { message, stack, code, statusCode, validationContext } = error as
    & Error
    & Record<string, unknown>;
  const data = { validationContext, issues: issuesOf(error) };
  return Object.assign(new Error(message), { stack, code, statusCode, data });
}

/** Recognises the refusals that have no code of Fastify's: those of an app's own validator, and of a JSON parser. */
function refine(incident: Incident<unknown>): void {
  const { thrown, request } = incident;
  if (isLibraryError(thrown)) return;
  const status = peek(thrown, "statusCode");
  const isValidation = peekText(thrown, "validationContext") !== "";
  const isBadJson = peek(thrown, "name") === "SyntaxError" && status === 400 &&
    peek(request, "body") === undefined;
  if (isValidation) incident.forLog ??= () => validationForLog(thrown);
  if ((isValidation || isBadJson) && Number(status) < 500) {
    incident.standIn = {
      message: peek(thrown, "message"),
      status,
      expose: true,
    };
  }
}

/** Fastify sends the `code` of any error. Here only an exposed one has it. */
function complete({ problem }: Disclosure, error: unknown): void {
  if (problem.detail === undefined || isLibraryError(error)) return;
  const code = peekText(error, "code");
  if (code) problem.code = code;
  const issues = issuesOf(error);
  if (issues) problem.errors = issues;
}

interface Logger {
  error(fields: object, message: string): void;
  info: unknown;
  level?: string;
}

const log: DefaultLog<unknown> = (printable, entry, request) => {
  const logger = peek(request, "log") as Logger | undefined;
  // With its logger off, Fastify has one function that does nothing for every level.
  if (!logger || logger.level === undefined && logger.error === logger.info) {
    return printToConsole(printable);
  }
  const { heading, copy: err, note: hint } = printable;
  const { status, errorId } = entry;
  const message = err ? `${heading}: ${entry.error.message}` : heading;
  logger.error({ err, status, errorId, request: entry.request, hint }, message);
};

export const FASTIFY: FrameworkDefaults<unknown> = {
  refine,
  complete,
  body: ({ problem }) => frameworkBody(problem),
  log,
};

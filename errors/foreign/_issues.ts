// What are the validation issues in another library's error or result?

import { attempt, peek, peekText } from "../../internal/attempt.ts";
import {
  isFunction,
  isObject,
  isRecord,
  isString,
  isStringList,
} from "../../internal/guards.ts";

interface Issue {
  message: string;
  path?: unknown;
}

function isIssueList(value: unknown): value is Issue[] {
  return Array.isArray(value) && value.length > 0 &&
    value.every((it) => isString(peek(it, "message")));
}

/** Yup writes a path as `a.b[0]`, and lists nothing when it stops at the first issue. */
function yupIssues(error: Record<string, unknown>): Issue[] | undefined {
  const { name, inner } = error;
  if (name !== "ValidationError" || !Array.isArray(inner)) return undefined;
  return (inner.length ? inner : [error]).map(({ message, path }) => ({
    message,
    path: isString(path) ? path.match(/[^.[\]"]+/g) ?? [] : [],
  }));
}

/** Mongoose's messages quote the value, so each issue is described by its kind. */
function mongooseIssues(
  { name, errors }: Record<string, unknown>,
): Issue[] | undefined {
  if (name !== "ValidationError" || !isRecord(errors)) return undefined;
  return Object.entries(errors).flatMap(([path, error]) => {
    const kind = peek(error, "kind");
    // A nested document's own error repeats those of its paths.
    if (!isString(kind)) return [];
    const message = peek(error, "name") === "CastError"
      ? `Expected ${kind}`
      : `Fails the rule '${kind}'`;
    return {
      message: kind === "required" ? "Required" : message,
      path: path.split("."),
    };
  });
}

/** The issues in the shape of Standard Schema, if `failure` is a validator's. */
export function issuesIn(failure: unknown): Issue[] | undefined {
  if (!isObject(failure)) return undefined;
  return attempt(() =>
    [
      failure.issues,
      peek(failure.arkErrors, "issues"),
      failure.isJoi ? failure.details : undefined,
      yupIssues(failure),
      mongooseIssues(failure),
    ].find(isIssueList)
  );
}

/** The messages of NestJS's `ValidationPipe`. The exception's own message has none of them. */
export function nestMessagesIn(error: unknown): string[] | undefined {
  if (!isFunction(peek(error, "getStatus"))) return undefined;
  const messages = peek(peek(error, "response"), "message");
  return isStringList(messages) && messages.length > 0 ? messages : undefined;
}

/** The issues of express-openapi-validator, as problem details list them. */
export function openApiIssuesIn(
  error: unknown,
): { detail: string; pointer: string }[] | undefined {
  return attempt(() =>
    (peek(error, "errors") as unknown[]).map((issue) => ({
      detail: peekText(issue, "message"),
      pointer: `#${encodeURI(peekText(issue, "path"))}`,
    }))
  );
}

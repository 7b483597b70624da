// Finds the issues in what a validator throws or returns.

import { attempt, peek } from "../../internal/attempt.ts";
import { isObject, isRecord, isString } from "../../internal/guards.ts";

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

/** Mongoose's messages quote the value, so each issue is worded by its kind. */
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

// Validation issues in a message. `show` turns a key or a message into text.

import { isObject } from "../../internal/guards.ts";
import { stop } from "./_prose.ts";
import type { ValidationIssue } from "./standard_schema.ts";

type Show = (value: unknown) => string;

/** How many issues a message names. */
const NAMED_ISSUES = 3;

/** The keys of an issue's path. */
export function keysTo({ path }: ValidationIssue, show: Show): string[] {
  return (path ?? []).map((step) => show(isObject(step) ? step.key : step));
}

/** A key as one step of a JSON Pointer in a URI fragment (RFC 6901). */
function escapeStep(key: string): string {
  // A lone surrogate cannot be percent-encoded.
  return encodeURIComponent(
    key.replace(/~/g, "~0").replace(/\//g, "~1").replace(
      /[\ud800-\udfff]/gu,
      "\ufffd",
    ),
  );
}

/** The JSON Pointer to a path, as problem details write it. */
export function pointerTo(keys: string[]): string {
  return ["#", ...keys.map(escapeStep)].join("/");
}

/** "; name: Too short; and 2 more" */
export function describeIssues(
  issues: readonly ValidationIssue[],
  show: Show,
): string {
  const named = Array.from(issues.slice(0, NAMED_ISSUES), (issue) => {
    const path = show(keysTo(issue, show).join("."));
    return `; ${path && `${path}: `}${show(issue.message)}`;
  });
  const more = issues.length - NAMED_ISSUES;
  return named.join("") + (more > 0 ? `; and ${more} more` : "");
}

/** The message of a `ValidationError`. */
export function validationMessage(
  issues: readonly ValidationIssue[],
  show: Show,
): string {
  return stop(`Validation failed${describeIssues(issues, show)}`);
}

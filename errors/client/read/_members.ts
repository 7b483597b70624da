// Reads the small members of a failure. Nothing in a response is trusted.

import { peek } from "../../../internal/attempt.ts";
import { MAX_CLASSES } from "../../../internal/classes.ts";
import { isString } from "../../../internal/guards.ts";
import { isErrorName } from "../../base/_error_name.ts";

export function codeIn(body: unknown): string | number | undefined {
  const code = peek(body, "code") ?? peek(peek(body, "error"), "code");
  return isString(code) || typeof code === "number" ? code : undefined;
}

/** The names of the error's ancestors on the server, nearest first. */
export function ancestryIn(body: unknown): string[] {
  const ancestry = peek(body, "ancestry");
  return Array.isArray(ancestry)
    ? ancestry.slice(0, MAX_CLASSES).filter(isErrorName)
    : [];
}

/** Whether a body's `name` is an error's. A defined error may have any name, and always has a code. */
export function isNameOfError(name: string, body: unknown): boolean {
  return name.endsWith("Error") || peek(body, "code") !== undefined;
}

/** All three forms of an HTTP date start with a weekday, and have a time. */
const HTTP_DATE =
  /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun).{6,30} \d\d:\d\d:\d\d .{1,5}$/;

/** The asctime form ends in its year, and is UTC though it names no zone. */
const ASCTIME = / \d{4}$/;

/** A `Retry-After`, as seconds or as a date. */
export function parseRetryAfter(value: string): number | Date | undefined {
  if (/^\d+$/.test(value)) return Number(value);
  if (!HTTP_DATE.test(value)) return undefined;
  const date = new Date(ASCTIME.test(value) ? `${value} GMT` : value);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

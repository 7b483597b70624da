// The default log: one call of `console.error` for each entry.

import {
  copyForLog,
  type Disclosure,
  ownStatus,
} from "../../errors/internal.ts";
import { attempt, peekText } from "../../internal/attempt.ts";
import { cut } from "../../internal/cut.ts";

interface EntryOptions {
  strict: boolean | undefined;
  /** How often the failure happened in its request. */
  count?: number;
}

/** Text from a request as a part of one line. The console reads `%` as a format. */
function inLine(text: string): string {
  return text.replaceAll("%", "%%").replace(/\p{Cc}/gu, " ");
}

/** A condition that matches errors like this one, as code. */
function conditionFor(copy: unknown, status: number): string {
  const equals = (key: string, value: unknown): string =>
    `Object(error).${key} === ${JSON.stringify(value)}`;
  const statusKey = Object(copy).status === status ? "status" : "statusCode";
  const name = peekText(copy, "name");
  const code = peekText(copy, "code");
  const conditions = [equals(statusKey, status)];
  if (name && name !== "Error") conditions.unshift(equals("name", name));
  else if (code) conditions.unshift(equals("code", code));
  return conditions.join(" && ");
}

/** Tells the reader why a status was not sent, and how to have it sent. */
function untrustedNote(thrown: unknown, copy: unknown): string | undefined {
  const status = ownStatus(thrown);
  if (status === undefined) return undefined;
  return `\nThis error has the status ${status}, which was not trusted: it may be another server's. ` +
    "If the error is meant for your client, give the handler this option:\n" +
    `  expose: (error) => ${conditionFor(copy, status)} || undefined`;
}

function argumentsFor(
  thrown: unknown,
  { problem: { status, errorId }, logReason }: Disclosure,
  { strict, count = 1 }: EntryOptions,
): unknown[] {
  const copy = copyForLog(thrown, strict);
  if (logReason === "invalid token") {
    // Any client can cause this, so it gets no stack.
    const message = cut(peekText(copy, "message"), 300);
    return [`${status} invalid_token: ${message.replace(/\p{Cc}/gu, " ")}`];
  }
  const labels = [];
  if (errorId !== undefined) labels.push(`[errorId ${inLine(errorId)}]`);
  if (count > 1) labels.push(`[${count} times in one request]`);
  const entry = labels.length > 0 ? [labels.join(" "), copy] : [copy];
  const note = logReason === "untrusted" && untrustedNote(thrown, copy);
  return note ? [...entry, note] : entry;
}

/** Prints a failure without its secrets. It never throws. */
export function writeLogEntry(
  thrown: unknown,
  disclosure: Disclosure,
  options: EntryOptions,
): void {
  attempt(() => console.error(...argumentsFor(thrown, disclosure, options)));
}

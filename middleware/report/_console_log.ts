// The default log: one call of `console.error` for each entry.

import type { Disclosure } from "../../errors/internal.ts";
import { peekText } from "../../internal/attempt.ts";
import { cut } from "../../internal/cut.ts";
import { isBoolean, isError } from "../../internal/guards.ts";
import type { Incident } from "./_incident.ts";
import { trustNote } from "./_trust_note.ts";

/** An entry of the default log, before it is laid out. */
export interface Printable {
  /** The id, the count and the request. It may be empty. */
  heading: string;
  /** The redacted copy, unless the heading says all. */
  copy?: unknown;
  note?: string | undefined;
}

/** The value that the log shows of an incident. */
export function subjectOf({ thrown, forLog }: Incident<unknown>): unknown {
  if (forLog) return forLog();
  const isPair = Array.isArray(thrown) && thrown.length === 2 &&
    isError(thrown[0]) && isBoolean(thrown[1]);
  if (!isPair) return thrown;
  const message = "The pair that wrapError() returns was thrown. " +
    "Throw its first item, as in `throw wrapError(error)[0]`.";
  // The place of this line would only mislead.
  return Object.assign(new TypeError(message, { cause: thrown[0] }), {
    stack: `TypeError: ${message}`,
  });
}

/**
 * @param copy The redacted copy of the incident's subject.
 * @param given What follows the id in the heading.
 */
export function printableFor(
  { thrown }: Incident<unknown>,
  { problem: { status, errorId }, logReason }: Disclosure,
  copy: unknown,
  given: (string | undefined)[],
): Printable {
  const labels = given.filter(Boolean);
  if (logReason === "invalid token") {
    // Any client can cause this, so it gets no stack.
    const reason = `invalid_token: ${cut(peekText(copy, "message"), 300)}`;
    return { heading: [...labels, status, reason].join(" ") };
  }
  const id = errorId === undefined ? [] : [`[errorId ${errorId}]`];
  const note = logReason === "untrusted" ? trustNote(thrown, copy) : undefined;
  return { heading: [...id, ...labels].join(" "), copy, note };
}

export function printToConsole(printable: Printable): void {
  // A heading has text from the request, and must stay one line.
  const line = printable.heading.replace(/\p{Cc}/gu, " ");
  if (!("copy" in printable)) return console.error(line);
  const { copy, note } = printable;
  // With more arguments, the console reads `%` as a format.
  const heading = line ? [line.replaceAll("%", "%%")] : [];
  console.error(...heading, copy, ...note ? [`\n${note}`] : []);
}

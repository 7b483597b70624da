import { serializeError } from "@barback/kit/errors";
import type { ErrorOutcome } from "@barback/kit/middleware";

/** Logs the server's own faults as lines of JSON, with secrets redacted. */
export function logFault(
  error: unknown,
  _context: unknown,
  { status, errorId }: ErrorOutcome,
): void {
  if (status >= 500) {
    console.error(JSON.stringify({ errorId, ...serializeError(error) }));
  }
}

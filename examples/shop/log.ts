import { serializeError } from "@barback/kit/errors";
import type { ErrorOutcome } from "@barback/kit/middleware";

/** Logs each server error as a line of JSON, with secrets redacted. */
export function logServerError(
  error: unknown,
  _context: unknown,
  { status, errorId }: ErrorOutcome,
): void {
  if (status >= 500) {
    const serialized = serializeError(error, { strict: true });
    console.error(JSON.stringify({ errorId, ...serialized }));
  }
}

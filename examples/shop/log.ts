import { serializeError, toProblemDetails } from "@barback/kit/errors";

/** Logs the server's own faults as lines of JSON, with secrets redacted. */
export function logFault(error: unknown): void {
  if (toProblemDetails(error).status >= 500) {
    console.error(JSON.stringify(serializeError(error)));
  }
}

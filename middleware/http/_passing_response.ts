import { isLibraryError } from "../../errors/lent.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isFunction } from "../../internal/guards.ts";

/** Whether this is an `HTTPException` that is no error, such as a redirect. */
export function passes(thrown: unknown): thrown is { getResponse(): Response } {
  const status = peek(thrown, "status");
  return typeof status === "number" && status >= 200 && status < 400 &&
    !isLibraryError(thrown) &&
    typeof peek(thrown, "getResponse") === "function";
}

/** The response of such an exception, which is sent as it is. */
export function passingResponse(thrown: unknown): Response | undefined {
  const response = passes(thrown) && attempt(() => thrown.getResponse());
  // Not by its class: a server for Node may have replaced the global one.
  return response && isFunction(peek(response.headers, "get"))
    ? response
    : undefined;
}

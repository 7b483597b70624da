// Is an error the app's way to end a request early, with a status that is no failure?

import { peek } from "../../internal/attempt.ts";
import { isFromUpstream } from "./_upstream.ts";

/**
 * The 2xx or 3xx status of an error such as `new ApiError(204)`. The status of an
 * upstream error is not the app's, and a child process's `status` is its exit code.
 */
export function successStatus(error: unknown): number | undefined {
  const status = peek(error, "statusCode") ?? peek(error, "status");
  const isSuccess = typeof status === "number" && status < 400 &&
    /^[23]0[0-8]$/.test(`${status}`);
  return isSuccess && !isFromUpstream(error) ? status : undefined;
}

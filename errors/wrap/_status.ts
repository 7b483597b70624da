import { ownStatus } from "../answer/_classify.ts";
import { disclose } from "../answer/_disclose.ts";
import { classForStatus } from "../catalogue/_class_for_status.ts";
import type { Match } from "./_match.ts";

/** An error with an HTTP status. It keeps what a client could see of it. */
export function matchStatus(
  error: Record<string, unknown>,
  isCause: boolean,
): Match | undefined {
  const status = ownStatus(error);
  if (!status) return undefined;
  const type = classForStatus(status);
  // A client sees nothing of a cause.
  if (isCause) return [type, { status }];
  const { problem, headers } = disclose(error);
  const options = { status, message: problem.detail };
  return [
    type,
    typeof error.expose === "boolean" && error.headers
      ? { ...options, headers }
      : options,
  ];
}

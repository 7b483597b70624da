import { nodeIncident } from "../http/_node_incident.ts";
import {
  type NodeResponse,
  sendPassedOrAbort,
  sendReply,
} from "../http/_node_response.ts";
import { passingResponse } from "../http/_passing.ts";
import { policyReplier } from "../http/_policy_reply.ts";
import { checkPolicy } from "../report/_policy.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";

/**
 * Error middleware for Express 4 and 5. Add it after the routes. Whatever they
 * throw becomes a safe response and a redacted log entry. If the response has
 * begun, the connection is closed.
 *
 * @typeParam Req What the callbacks get. For all of its members, write `expressErrors<Request>(…)`.
 * @throws {ArgumentInvalidError} If an option is wrong.
 *
 * @example
 * ```ts
 * import { ForbiddenError } from "@barback/kit/errors";
 * import { expressErrors } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import express from "express";
 *
 * const app = express();
 * app.get("/", () => {
 *   throw new ForbiddenError();
 * });
 * app.use(expressErrors());
 *
 * const server = app.listen(0, "127.0.0.1");
 * await new Promise((resolve) => server.once("listening", resolve));
 * const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
 * assertEquals((await response.json()).name, "ForbiddenError");
 * server.close();
 * ```
 */
export function expressErrors<
  Req extends { readonly headers: object } = {
    readonly headers: Record<string, string | string[] | undefined>;
  },
>(policy: ErrorPolicy<Req> = {}): (
  error: unknown,
  request: Req,
  response: { readonly headersSent: boolean },
  next: (error?: unknown) => void,
) => void {
  const checked = checkPolicy("expressErrors", policy);
  const replyTo = policyReplier(checked);
  // Express recognises an error handler by its four parameters. If one throws,
  // as for a value that `pass` claims, Express gives that value to the next one.
  return (thrown, request, given, _next) => {
    const response = given as NodeResponse;
    const passing = passingResponse(thrown, request, checked);
    if (passing) sendPassedOrAbort(response, passing);
    else sendReply(response, replyTo(nodeIncident(thrown, request, response)));
  };
}

import { isError } from "../../internal/guards.ts";
import {
  type FastifyReply,
  sendFastifyPassed,
  sendFastifyReply,
} from "../http/_fastify_reply.ts";
import { nodeIncident } from "../http/_node_incident.ts";
import { passingResponse } from "../http/_passing.ts";
import { policyReplier } from "../http/_policy_reply.ts";
import { checkPolicy } from "../report/_policy.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";
import { FASTIFY } from "./_fastify_defaults.ts";

/**
 * The error handler for Fastify 4 and 5. Whatever is thrown becomes a safe
 * response with Fastify's body, and a redacted entry in `request.log`. It is
 * synchronous, so a route does not run after a hook has rejected the request.
 *
 * @typeParam Req What the callbacks get. For all of its members, write `fastifyErrors<FastifyRequest>(…)`.
 * @throws {ArgumentInvalidError} If an option is wrong.
 *
 * @example
 * ```ts
 * import { ConflictError } from "@barback/kit/errors";
 * import { fastifyErrors } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import Fastify from "fastify";
 *
 * const app = Fastify().setErrorHandler(fastifyErrors()).get("/", () => {
 *   throw new ConflictError("The name is taken.");
 * });
 * assertEquals((await app.inject("/")).json(), {
 *   statusCode: 409,
 *   error: "Conflict",
 *   message: "The name is taken.",
 *   name: "ConflictError",
 * });
 * ```
 */
export function fastifyErrors<
  Req extends { readonly headers: object } = {
    readonly id: string;
    readonly method: string;
    readonly url: string;
    readonly headers: Record<string, string | string[] | undefined>;
  },
>(
  policy: ErrorPolicy<Req> = {},
): (error: unknown, request: Req, reply: { readonly raw: object }) => void {
  const checked = checkPolicy("fastifyErrors", policy);
  const replyTo = policyReplier<Req>(checked, FASTIFY);
  return (thrown, request, given) => {
    const reply = given as FastifyReply;
    let passing: Response | undefined;
    try {
      passing = passingResponse(thrown, request, checked);
    } catch {
      // Fastify gives an error to the parent's handler, and sends any other value as the body.
      if (!isError(thrown)) reply.code(500);
      throw thrown;
    }
    if (passing) sendFastifyPassed(reply, passing);
    else sendFastifyReply(reply, replyTo(nodeIncident(thrown, request, reply)));
  };
}

import { policyReplier, whenLogged } from "../http/_policy_reply.ts";
import { checkPolicy } from "../report/_policy.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";
import { catching, checkFetchHandler } from "./_response_to.ts";

/**
 * Wraps a fetch handler, for `Deno.serve`, Bun, Workers and Next's routes.
 * Whatever it throws becomes a safe response and a redacted log entry. Further
 * arguments are passed on.
 *
 * @throws {ArgumentInvalidError} If `handler` is not a function, or an option is wrong.
 *
 * @example
 * ```ts
 * import { ConflictError } from "@barback/kit/errors";
 * import { fetchErrors } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 *
 * const handler = fetchErrors(() => {
 *   throw new ConflictError("The name is taken.");
 * });
 * const response = await handler(new Request("http://localhost/"));
 * assertEquals(response.status, 409);
 * ```
 */
export function fetchErrors<
  Req extends Request = Request,
  Rest extends unknown[] = [],
>(
  handler: (request: Req, ...rest: Rest) => Response | Promise<Response>,
  policy: ErrorPolicy<Req> = {},
): (request: Req, ...rest: Rest) => Promise<Response> {
  checkFetchHandler("fetchErrors", handler);
  const checked = checkPolicy("fetchErrors", policy);
  const replyTo = policyReplier(checked);
  return catching(handler, checked, (it) => whenLogged(replyTo(it)));
}

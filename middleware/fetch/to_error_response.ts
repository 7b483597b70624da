import { pendingResponse } from "../http/_pending_response.ts";
import { policyReplier, whenLogged } from "../http/_policy_reply.ts";
import { checkPolicy } from "../report/_policy.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";
import { checkHookCall, responseTo } from "./_response_to.ts";

/**
 * The `Response` that `fetchErrors()` would give, logged in the same way. Call it
 * from the error hook of a framework that has no handler of its own here.
 *
 * @param request A `Request`, or anything with `headers`. The callbacks get it.
 * @param headers The response headers that are set so far. The result keeps those that a handler would, such as CORS.
 * @throws {ArgumentInvalidError} If `request` has no headers, or an option is wrong.
 *
 * @example
 * ```ts
 * import { ConflictError } from "@barback/kit/errors";
 * import { toErrorResponse } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 *
 * const request = new Request("http://localhost/");
 * const response = await toErrorResponse(new ConflictError(), request);
 * assertEquals((await response.json()).name, "ConflictError");
 * ```
 */
export async function toErrorResponse<Req extends { readonly headers: object }>(
  thrown: unknown,
  request: Req,
  policy: ErrorPolicy<Req> = {},
  headers: Iterable<[string, string]> = [],
): Promise<Response> {
  const name = "toErrorResponse";
  const checked = checkHookCall(
    name,
    thrown,
    request,
    () => checkPolicy(name, policy),
  );
  const replyTo = policyReplier(checked);
  const earlier = new Headers([...headers]);
  const server = {
    incoming: request,
    pending: pendingResponse({ headers: earlier }),
    earlier,
  };
  return await responseTo(
    thrown,
    request,
    server,
    checked,
    (it) => whenLogged(replyTo(it)),
  );
}

import { peek } from "../../internal/attempt.ts";
import { isObject } from "../../internal/guards.ts";
import { pendingResponse } from "../http/_pending_response.ts";
import { optionsReply } from "../http/_options_reply.ts";
import { checkHookCall, responseTo } from "./_response_to.ts";
import { checkHandlerOptions } from "../report/_options.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";

/** The options of {@linkcode errorResponse}. */
export interface ErrorResponseOptions<Req> extends ErrorHandlerOptions<Req> {
  /**
   * The response that was being built: Fastify's `reply`, Node's response, or
   * anything with `headers`. Under `strict`, its `WWW-Authenticate` or
   * `Retry-After` shows that middleware refused the request. It is not changed.
   *
   * @default {request.res}
   */
  response?: object | undefined;
}

/**
 * The `Response` that `catchErrors()` would give, logged the same way. It is for
 * the error hook of any other framework. It is async, so on Fastify a route can run
 * after an auth hook has rejected the request: use `fastifyErrors()` there.
 *
 * In new code, use `toErrorResponse()`, which is always strict.
 *
 * @param request A `Request`, or anything with `headers`. The callbacks get it.
 * @throws {ArgumentInvalidError} If `request` has no headers, or an option is wrong.
 *
 * @example
 * ```ts
 * import { ConflictError } from "@barback/kit/errors";
 * import { errorResponse } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 *
 * const response = await errorResponse(new ConflictError(), { headers: {} }, { strict: true });
 * assertEquals((await response.json()).name, "ConflictError");
 * ```
 */
export async function errorResponse<Req extends { readonly headers: object }>(
  thrown: unknown,
  request: Req,
  options: ErrorResponseOptions<Req> = {},
): Promise<Response> {
  const name = "errorResponse";
  checkHookCall(
    name,
    thrown,
    request,
    () =>
      checkHandlerOptions(name, options, { response: ["an object", isObject] }),
  );
  const server = {
    // Fastify keeps Node's request as `raw`.
    incoming: peek(request, "raw") ?? request,
    pending: pendingResponse(options.response ?? peek(request, "res")),
  };
  return await responseTo(
    thrown,
    request,
    server,
    options,
    (it) => optionsReply(it, options),
  );
}

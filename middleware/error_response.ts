import { mustBe, refuse } from "../errors/internal.ts";
import { peek } from "../internal/attempt.ts";
import { isObject } from "../internal/guards.ts";
import { responseTo } from "./http/_response_to.ts";
import { checkHandlerOptions } from "./report/_options.ts";
import type { ErrorHandlerOptions } from "./report/types.ts";

/**
 * The `Response` that `catchErrors()` would give, logged the same way. It is for
 * the error hook of any other framework.
 *
 * @param request A `Request`, or anything with `headers`. The callbacks get it.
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
  options: ErrorHandlerOptions<Req> = {},
): Promise<Response> {
  try {
    if (!isObject(peek(request, "headers"))) {
      refuse(
        "errorResponse",
        "request",
        mustBe("a request, which has headers", request),
      );
    }
    checkHandlerOptions("errorResponse", options);
  } catch (refusal) {
    // The error that was being handled is not lost.
    throw Object.assign(refusal as Error, { cause: thrown });
  }
  // Fastify keeps Node's request as `raw`.
  return await responseTo(
    thrown,
    request,
    peek(request, "raw") ?? request,
    options,
  );
}

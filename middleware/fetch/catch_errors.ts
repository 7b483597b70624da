import { optionsReply } from "../http/_options_reply.ts";
import { catching, checkFetchHandler } from "./_response_to.ts";
import { checkHandlerOptions } from "../report/_options.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";

/**
 * Wraps a plain fetch handler, for `Deno.serve`, Bun and Workers, so that
 * whatever it throws becomes a response. Further arguments are passed on.
 *
 * In new code, use `fetchErrors()`, which is always strict.
 *
 * @throws {ArgumentInvalidError} If `handler` is not a function, or an option is wrong.
 *
 * @example
 * ```ts
 * import { catchErrors } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { ConflictError } from "@barback/kit/errors";
 *
 * const handler = catchErrors(() => {
 *   throw new ConflictError("The name is taken.");
 * }, { strict: true });
 * const response = await handler(new Request("http://localhost/"));
 * assertEquals(response.status, 409);
 * ```
 */
export function catchErrors<
  Req extends Request = Request,
  Rest extends unknown[] = [],
>(
  handler: (request: Req, ...rest: Rest) => Response | Promise<Response>,
  options: ErrorHandlerOptions<Req> = {},
): (request: Req, ...rest: Rest) => Promise<Response> {
  checkFetchHandler("catchErrors", handler);
  checkHandlerOptions("catchErrors", options);
  return catching(handler, options, (it) => optionsReply(it, options));
}

import type { Context, Env, ErrorHandler } from "./_hono_types.ts";
import { respond, thrownBehind } from "./_respond.ts";
import { checkHandlerOptions } from "../report/_options.ts";
import { passingResponse } from "../http/_passing_response.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";

/**
 * The answers of `withErrorHandler()`, as Hono's own `onError` hook. Hono 4 calls
 * the hook for `Error`s alone: a thrown string needs the middleware.
 *
 * @example
 * ```ts
 * import { errorHandler } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { ForbiddenError } from "@barback/kit/errors";
 * import { Hono } from "hono";
 *
 * const app = new Hono().onError(errorHandler({ format: "problem" }));
 * app.get("/", () => {
 *   throw new ForbiddenError();
 * });
 * const response = await app.request("/");
 * assertEquals((await response.json()).name, "ForbiddenError");
 * ```
 */
export function errorHandler<E extends Env = Env>(
  options: ErrorHandlerOptions<Context<E>> = {},
): ErrorHandler<E> {
  checkHandlerOptions("errorHandler", options);
  return (error, c) => {
    const thrown = thrownBehind(error);
    const passing = passingResponse(thrown);
    return passing
      ? c.newResponse(passing.body, passing)
      : respond(c, thrown, options);
  };
}

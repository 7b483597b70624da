import type { ContextOf, HonoContext } from "./any_hono.ts";
import type { Context, Env, ErrorHandler } from "./_hono_types.ts";
import { passOrRespond, thrownBehind } from "./_respond.ts";
import { checkHonoOptions } from "./_check_options.ts";
import type { HonoHandlerOptions } from "./options.ts";

type OnError<C> = (error: Error, c: C) => Response | Promise<Response>;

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
export function errorHandler<E extends Env = Env, Known = never>(
  options?: HonoHandlerOptions<ContextOf<E, Known>>,
): OnError<HonoContext | Known> & ErrorHandler<E>;
/** For callbacks that name the context of another copy of Hono. */
export function errorHandler<C extends HonoContext>(
  options: HonoHandlerOptions<C>,
): OnError<C>;
/** As `Parameters` and `ReturnType` read it. */
export function errorHandler<E extends Env = Env>(
  options?: HonoHandlerOptions<Context<E>>,
): ErrorHandler<E>;
export function errorHandler(
  options: HonoHandlerOptions<Context> = {},
): OnError<Context> {
  checkHonoOptions("errorHandler", options);
  return (error, c) => passOrRespond(c, thrownBehind(error), options);
}

import type { ContextOf, HonoContext } from "./any_hono.ts";
import type { Context, Env, ErrorHandler } from "./_hono_types.ts";
import { passOrRespond, thrownBehind } from "./_respond.ts";
import { optionsHandler } from "./_options_handler.ts";
import type { HonoHandlerOptions } from "./options.ts";

/** @internal */
type OnError<C> = (error: Error, c: C) => Response | Promise<Response>;

/**
 * Hono's `onError` hook. It turns a thrown error into a safe response, and logs
 * what the client must not see. Hono 4 calls the hook only for an `Error`, so a
 * thrown string needs `withErrorHandler()`.
 *
 * In new code, use `honoErrors()`, which is always strict.
 *
 * @example
 * ```ts
 * import { errorHandler } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { ForbiddenError } from "@barback/kit/errors";
 * import { Hono } from "hono";
 *
 * const app = new Hono().onError(errorHandler({ strict: true }));
 * app.get("/", () => {
 *   throw new ForbiddenError();
 * });
 * const response = await app.request("/");
 * assertEquals((await response.json()).name, "ForbiddenError");
 * ```
 *
 * @throws {ArgumentInvalidError} If an option is wrong.
 */
export function errorHandler<E extends Env = Env, Known = never>(
  options: HonoHandlerOptions<ContextOf<E, Known>> & { strict: true },
): OnError<HonoContext | Known> & ErrorHandler<E>;
/** For callbacks that name the context of another copy of Hono. */
export function errorHandler<C extends HonoContext>(
  options: HonoHandlerOptions<C> & { strict: true },
): OnError<C>;
/**
 * Without `strict`.
 *
 * @deprecated Use `honoErrors()`. Without `strict: true`, another library's message can reach the client.
 */
export function errorHandler<E extends Env = Env, Known = never>(
  options?: HonoHandlerOptions<ContextOf<E, Known>>,
): OnError<HonoContext | Known> & ErrorHandler<E>;
/**
 * For callbacks that name the context of another copy of Hono.
 *
 * @deprecated Use `honoErrors()`. Without `strict: true`, another library's message can reach the client.
 */
export function errorHandler<C extends HonoContext>(
  options: HonoHandlerOptions<C>,
): OnError<C>;
/**
 * The signature that `Parameters` and `ReturnType` read.
 *
 * @deprecated Use `honoErrors()`. Without `strict: true`, another library's message can reach the client.
 */
export function errorHandler<E extends Env = Env>(
  options?: HonoHandlerOptions<Context<E>>,
): ErrorHandler<E>;
export function errorHandler(
  options: HonoHandlerOptions<Context> = {},
): OnError<Context> {
  const handler = optionsHandler("errorHandler", options);
  return (error, c) => passOrRespond(c, thrownBehind(error), handler);
}

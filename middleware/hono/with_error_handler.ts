import type { HonoContext } from "./any_hono.ts";
import type { Context, Env, MiddlewareHandler } from "./_hono_types.ts";
import { offersResponse } from "../../errors/internal.ts";
import { handled } from "./_request_record.ts";
import { passOrRespond, thrownBehind } from "./_respond.ts";
import { optionsHandler } from "./_options_handler.ts";
import { isNoErrorException } from "../http/_passing.ts";
import type { HonoHandlerOptions } from "./options.ts";

/** @internal */
type AnyMiddleware<C> = (c: C, next: () => Promise<void>) => Promise<void>;

/** Hono's default `onError` logs what lacks `getResponse`, and responds with text. */
function honoHasLogged(c: Context, error: Error): boolean {
  const type = c.res.headers.get("content-type") ?? "";
  return !offersResponse(error) && c.res.status === 500 &&
    type.startsWith("text/plain");
}

/**
 * Hono middleware that turns anything thrown after it into a response, with the
 * right status and nothing that the client should not see.
 *
 * In new code, use `honoErrors()`, which is always strict.
 *
 * Hono's default `onError` runs first, and logs every error of another library.
 * Only `errorHandler()` can prevent that.
 *
 * @example
 * ```ts
 * import { errorHandler, withErrorHandler } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { NotFoundError } from "@barback/kit/errors";
 * import { Hono } from "hono";
 *
 * const options = { strict: true } as const;
 * const app = new Hono().onError(errorHandler(options)).use(withErrorHandler(options));
 * app.get("/", () => {
 *   throw new NotFoundError({ resource: "user" });
 * });
 * const response = await app.request("/");
 * assertEquals((await response.json()).error, "User not found.");
 * ```
 *
 * @throws {ArgumentInvalidError} If an option is wrong.
 */
export function withErrorHandler<E extends Env = Env>(
  options: HonoHandlerOptions<Context<E>> & { strict: true },
): AnyMiddleware<HonoContext> & MiddlewareHandler<E>;
/** For callbacks that name the context of another copy of Hono. */
export function withErrorHandler<C extends HonoContext>(
  options: HonoHandlerOptions<C> & { strict: true },
): AnyMiddleware<C>;
/**
 * Without `strict`.
 *
 * @deprecated Use `honoErrors()`. Without `strict: true`, another library's message can reach the client.
 */
export function withErrorHandler<E extends Env = Env>(
  options?: HonoHandlerOptions<Context<E>>,
): AnyMiddleware<HonoContext> & MiddlewareHandler<E>;
/**
 * For callbacks that name the context of another copy of Hono.
 *
 * @deprecated Use `honoErrors()`. Without `strict: true`, another library's message can reach the client.
 */
export function withErrorHandler<C extends HonoContext>(
  options: HonoHandlerOptions<C>,
): AnyMiddleware<C>;
/**
 * The signature that `Parameters` and `ReturnType` read.
 *
 * @deprecated Use `honoErrors()`. Without `strict: true`, another library's message can reach the client.
 */
export function withErrorHandler<E extends Env = Env>(
  options?: HonoHandlerOptions<Context<E>>,
): MiddlewareHandler<E>;
export function withErrorHandler(
  options: HonoHandlerOptions<Context> = {},
): AnyMiddleware<Context> {
  const handler = optionsHandler("withErrorHandler", options);
  return async (c, next) => {
    try {
      await next();
    } catch (thrown) {
      // On Hono 4, what is not an Error of this realm skips `onError` and arrives here.
      c.res = await passOrRespond(c, thrown, handler, { final: true });
      c.error = undefined;
      return;
    }
    const { error } = c;
    if (!error || isNoErrorException(error)) return;
    const thrown = thrownBehind(error);
    if (handled(c, thrown)?.final) return;
    c.res = await passOrRespond(c, thrown, handler, {
      final: true,
      logged: honoHasLogged(c, error),
    });
  };
}

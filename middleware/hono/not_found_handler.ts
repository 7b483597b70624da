import type { ContextOf, HonoContext } from "./any_hono.ts";
import type { Context, Env } from "./_hono_types.ts";
import { NotFoundError } from "../../errors/mod.ts";
import { respond } from "./_respond.ts";
import { optionsHandler } from "./_options_handler.ts";
import type { HonoHandlerOptions } from "./options.ts";

/** @internal */
type OnNotFound<C> = (c: C) => Response | Promise<Response>;

/**
 * Hono's `notFound` hook: an unknown path gets the response of a `NotFoundError`.
 *
 * In new code, use `honoErrors().notFound`, which is always strict.
 *
 * @example
 * ```ts
 * import { notFoundHandler } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 *
 * const app = new Hono().notFound(notFoundHandler({ strict: true }));
 * const response = await app.request("/nowhere");
 * assertEquals((await response.json()).error, "Resource not found.");
 * ```
 *
 * @throws {ArgumentInvalidError} If an option is wrong.
 */
export function notFoundHandler<E extends Env = Env, Known = never>(
  options: HonoHandlerOptions<ContextOf<E, Known>> & { strict: true },
): OnNotFound<HonoContext | Known> & OnNotFound<Context<E>>;
/** For callbacks that name the context of another copy of Hono. */
export function notFoundHandler<C extends HonoContext>(
  options: HonoHandlerOptions<C> & { strict: true },
): OnNotFound<C>;
/**
 * Without `strict`.
 *
 * @deprecated Use `honoErrors().notFound`. Without `strict: true`, another library's message can reach the client.
 */
export function notFoundHandler<E extends Env = Env, Known = never>(
  options?: HonoHandlerOptions<ContextOf<E, Known>>,
): OnNotFound<HonoContext | Known> & OnNotFound<Context<E>>;
/**
 * For callbacks that name the context of another copy of Hono.
 *
 * @deprecated Use `honoErrors().notFound`. Without `strict: true`, another library's message can reach the client.
 */
export function notFoundHandler<C extends HonoContext>(
  options: HonoHandlerOptions<C>,
): OnNotFound<C>;
/**
 * The signature that `Parameters` and `ReturnType` read.
 *
 * @deprecated Use `honoErrors().notFound`. Without `strict: true`, another library's message can reach the client.
 */
export function notFoundHandler<E extends Env = Env>(
  options?: HonoHandlerOptions<Context<E>>,
): OnNotFound<Context<E>>;
export function notFoundHandler(
  options: HonoHandlerOptions<Context> = {},
): OnNotFound<Context> {
  const handler = optionsHandler("notFoundHandler", options);
  // An unknown path has no route, so no list of errors is stale.
  const routeless = {
    ...handler,
    options: { ...options, onUndeclared: undefined },
  };
  return (c) => respond(c, new NotFoundError({ status: 404 }), routeless);
}

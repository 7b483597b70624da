import type { ContextOf, HonoContext } from "./any_hono.ts";
import type { Context, Env } from "./_hono_types.ts";
import { NotFoundError } from "../../errors/mod.ts";
import { respond } from "./_respond.ts";
import { checkHandlerOptions } from "../report/_options.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";

type OnNotFound<C> = (c: C) => Response | Promise<Response>;

/**
 * Hono's `notFound` hook: an unknown route answers as a `NotFoundError` does.
 *
 * @example
 * ```ts
 * import { notFoundHandler } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 *
 * const app = new Hono().notFound(notFoundHandler());
 * const response = await app.request("/nowhere");
 * assertEquals(await response.json(), { error: "Resource not found." });
 * ```
 */
export function notFoundHandler<E extends Env = Env, Known = never>(
  options?: ErrorHandlerOptions<ContextOf<E, Known>>,
): OnNotFound<HonoContext | Known> & OnNotFound<Context<E>>;
/** For callbacks that name the context of another copy of Hono. */
export function notFoundHandler<C extends HonoContext>(
  options: ErrorHandlerOptions<C>,
): OnNotFound<C>;
/** As `Parameters` and `ReturnType` read it. */
export function notFoundHandler<E extends Env = Env>(
  options?: ErrorHandlerOptions<Context<E>>,
): OnNotFound<Context<E>>;
export function notFoundHandler(
  options: ErrorHandlerOptions<Context> = {},
): OnNotFound<Context> {
  checkHandlerOptions("notFoundHandler", options);
  return (c) => respond(c, new NotFoundError({ status: 404 }), options);
}

import type { HonoContext } from "./any_hono.ts";
import type { Context, Env } from "./_hono_types.ts";
import { mustBe, refuse } from "../../errors/internal.ts";
import { isFunction } from "../../internal/guards.ts";
import { honoReply } from "./_respond.ts";
import { reportUndeclared } from "./_declared.ts";
import { isPassed } from "../http/_passing.ts";
import { checkHonoOptions } from "./_check_options.ts";
import type { HonoHandlerOptions } from "./options.ts";

/** The part of Hono's event stream that is used. */
export interface EventStream {
  /** Sends one event. */
  writeSSE(
    message: { event?: string; data: string; id?: string; retry?: number },
  ): Promise<void>;
}

/**
 * Wraps the callback of Hono's `streamSSE()`. Once a stream has begun no handler
 * sees its failure, and Hono's own `onError` sends the raw message. This ends the
 * stream with an `error` event that holds the body that a handler would send,
 * and logs as a handler does.
 *
 * @example
 * ```ts
 * import { ConflictError } from "@barback/kit/errors";
 * import { catchStreamErrors } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 * import { streamSSE } from "hono/streaming";
 *
 * const app = new Hono().get("/", (c) =>
 *   streamSSE(c, catchStreamErrors(c, async (stream) => {
 *     await stream.writeSSE({ data: "1" });
 *     throw new ConflictError("The sale is over.");
 *   })));
 *
 * assertEquals(
 *   await (await app.request("/")).text(),
 *   'data: 1\n\nevent: error\ndata: {"error":"The sale is over."}\n\n',
 * );
 * ```
 *
 * @throws {ArgumentInvalidError} If an option is wrong.
 */
export function catchStreamErrors<
  Stream extends EventStream,
  E extends Env = Env,
>(
  c: Context<E>,
  callback: (stream: Stream) => unknown,
  options?: HonoHandlerOptions<Context<E>>,
): (stream: Stream) => Promise<void>;
/** For the context of another copy of Hono. */
export function catchStreamErrors<
  Stream extends EventStream,
  C extends HonoContext,
>(
  c: C,
  callback: (stream: Stream) => unknown,
  options?: HonoHandlerOptions<C>,
): (stream: Stream) => Promise<void>;
export function catchStreamErrors(
  c: Context,
  callback: (stream: EventStream) => unknown,
  options: HonoHandlerOptions<Context> = {},
): (stream: EventStream) => Promise<void> {
  if (!isFunction(callback)) {
    refuse("catchStreamErrors", "callback", mustBe("a function", callback));
  }
  checkHonoOptions("catchStreamErrors", options);
  return async (stream) => {
    try {
      await callback(stream);
    } catch (thrown) {
      // The response has begun, so no other can be sent.
      if (isPassed(thrown, c, options)) throw thrown;
      const { body, problem } = await honoReply(c, { thrown }, options);
      await stream.writeSSE({ event: "error", data: body });
      reportUndeclared(c, thrown, problem, options);
    }
  };
}

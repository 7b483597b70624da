import type { HonoContext } from "./any_hono.ts";
import type { Context, Env } from "./_hono_types.ts";
import { mustBe, refuse } from "../../errors/internal.ts";
import { isFunction } from "../../internal/guards.ts";
import { honoReply } from "./_respond.ts";
import { isPassed } from "../http/_passing.ts";
import { checkHandlerOptions } from "../report/_options.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";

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
 */
export function catchStreamErrors<
  Stream extends EventStream,
  E extends Env = Env,
>(
  c: Context<E>,
  callback: (stream: Stream) => unknown,
  options?: ErrorHandlerOptions<Context<E>>,
): (stream: Stream) => Promise<void>;
/** For the context of another copy of Hono. */
export function catchStreamErrors<
  Stream extends EventStream,
  C extends HonoContext,
>(
  c: C,
  callback: (stream: Stream) => unknown,
  options?: ErrorHandlerOptions<C>,
): (stream: Stream) => Promise<void>;
export function catchStreamErrors(
  c: Context,
  callback: (stream: EventStream) => unknown,
  options: ErrorHandlerOptions<Context> = {},
): (stream: EventStream) => Promise<void> {
  if (!isFunction(callback)) {
    refuse("catchStreamErrors", "callback", mustBe("a function", callback));
  }
  checkHandlerOptions("catchStreamErrors", options);
  return async (stream) => {
    try {
      await callback(stream);
    } catch (thrown) {
      // The response has begun, so no other can be sent.
      if (isPassed(thrown, c, options)) throw thrown;
      const { body } = await honoReply(c, { thrown }, options);
      await stream.writeSSE({ event: "error", data: body });
    }
  };
}

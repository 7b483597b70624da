import type { HonoContext } from "./any_hono.ts";
import type { Context, Env } from "./_hono_types.ts";
import { catchingStream } from "./_stream.ts";
import { optionsHandler } from "./_options_handler.ts";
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
 * In new code, use `honoErrors().stream`, which is always strict.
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
 *   }, { strict: true })));
 *
 * assertEquals(
 *   await (await app.request("/")).text(),
 *   'data: 1\n\nevent: error\ndata: {"error":"The sale is over.","name":"ConflictError"}\n\n',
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
  options: HonoHandlerOptions<Context<E>> & { strict: true },
): (stream: Stream) => Promise<void>;
/** For the context of another copy of Hono. */
export function catchStreamErrors<
  Stream extends EventStream,
  C extends HonoContext,
>(
  c: C,
  callback: (stream: Stream) => unknown,
  options: HonoHandlerOptions<C> & { strict: true },
): (stream: Stream) => Promise<void>;
/**
 * Without `strict`.
 *
 * @deprecated Use `honoErrors().stream`. Without `strict: true`, another library's message can reach the client.
 */
export function catchStreamErrors<
  Stream extends EventStream,
  E extends Env = Env,
>(
  c: Context<E>,
  callback: (stream: Stream) => unknown,
  options?: HonoHandlerOptions<Context<E>>,
): (stream: Stream) => Promise<void>;
/**
 * For the context of another copy of Hono.
 *
 * @deprecated Use `honoErrors().stream`. Without `strict: true`, another library's message can reach the client.
 */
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
  const name = "catchStreamErrors";
  return catchingStream(name, c, callback, optionsHandler(name, options));
}

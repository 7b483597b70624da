import { mustBe, refuse } from "../../errors/internal.ts";
import { isFunction } from "../../internal/guards.ts";
import { isPassed } from "../http/_passing.ts";
import { reportUndeclared } from "./_declared.ts";
import type { Context } from "./_hono_types.ts";
import { type HonoHandler, honoReply } from "./_respond.ts";

interface Events {
  writeSSE(message: { event: string; data: string }): Promise<void>;
}

/** A callback for `streamSSE()` that ends the stream with an `error` event if `callback` fails. */
export function catchingStream<Stream extends Events>(
  name: string,
  c: Context,
  callback: (stream: Stream) => unknown,
  handler: HonoHandler,
): (stream: Stream) => Promise<void> {
  if (!isFunction(callback)) {
    refuse(name, "callback", mustBe("a function", callback));
  }
  return async (stream) => {
    try {
      await callback(stream);
    } catch (thrown) {
      // The response has begun, so no other can be sent.
      if (isPassed(thrown, c, handler.options)) throw thrown;
      const { body, problem, error } = await honoReply(c, { thrown }, handler);
      await stream.writeSSE({ event: "error", data: body });
      reportUndeclared(c, error, problem, handler.options);
    }
  };
}

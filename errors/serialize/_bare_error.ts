// A revived error's stack is replaced at once, and to capture one is a third of
// a round trip. So this makes an error with as little of one as each runtime can.

import { peek } from "../../internal/attempt.ts";
import { host } from "../../internal/host.ts";
import type { ErrorClass } from "../base/types.ts";

/** V8 captures the frames above this one's, and it never runs, so it gets none. */
class Frameless extends Error {}

/** A real error of a class, made without running that class's constructor. */
export function bareError(
  type: ErrorClass,
  message: string,
  options: ErrorOptions | undefined,
): Error {
  // With no limit Node captures nothing. Deno then captures a second stack, which is slower.
  const limit = "Deno" in host ? 0 : peek(Error, "stackTraceLimit");
  if (limit) Reflect.set(Error, "stackTraceLimit", undefined);
  try {
    if (limit || type.typeName) {
      return Reflect.construct(Error, [message, options], type);
    }
    const error = Reflect.construct(Error, [message, options], Frameless);
    return Object.setPrototypeOf(error, type.prototype);
  } finally {
    if (limit) Reflect.set(Error, "stackTraceLimit", limit);
  }
}

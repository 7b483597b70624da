// A revived error's stack is replaced at once, and to capture one is a third of
// a round trip. So this makes an error with as little of one as each runtime can.

import { peek } from "../../internal/attempt.ts";
import { host } from "../../internal/host.ts";
import type { ErrorClass } from "../base/types.ts";

const IS_DENO = /* @__PURE__ */ Reflect.has(host, "Deno");

/**
 * V8 captures only the frames above that of the class's constructor, which does
 * not run here. `Error` itself is the exception, so this stands in for it.
 */
const Frameless = /* @__PURE__ */ framelessError();

function framelessError(): () => void {
  return Object.assign(function () {}, { prototype: Error.prototype });
}

/** A real error of a class, made without running that class's constructor. */
export function bareError(
  type: ErrorClass,
  message: string,
  options: ErrorOptions | undefined,
): Error {
  // With no limit Node captures nothing. Deno then captures a second stack, which is slower.
  const limit = IS_DENO ? 0 : peek(Error, "stackTraceLimit");
  if (limit) Reflect.set(Error, "stackTraceLimit", undefined);
  try {
    const target = type === Error ? Frameless : type;
    return Reflect.construct(Error, [message, options], target);
  } finally {
    if (limit) Reflect.set(Error, "stackTraceLimit", limit);
  }
}

import { mustBe, refuse } from "../../errors/internal.ts";
import { peek } from "../../internal/attempt.ts";
import { isFunction, isObject } from "../../internal/guards.ts";
import type { Replier } from "../http/_error_reply.ts";
import { updateHeaders } from "../http/_headers.ts";
import { passingResponse, type PassOptions } from "../http/_passing.ts";
import { headerIn } from "../http/_pending_response.ts";
import { describeRequest } from "../report/_failed_request.ts";
import type { Incident } from "../report/_incident.ts";

/**
 * The `Response` for whatever was thrown.
 *
 * @param server What the server has besides `request`, such as the headers that are set so far.
 */
export async function responseTo<Req>(
  thrown: unknown,
  request: Req,
  server: Pick<Incident<Req>, "incoming" | "pending"> & {
    earlier?: Headers | undefined;
  },
  options: PassOptions<Req>,
  replyTo: Replier<Req>,
): Promise<Response> {
  const passing = passingResponse(thrown, request, options);
  if (passing) return passing;
  const { status, type, headers, body } = await replyTo({
    ...server,
    thrown,
    context: request,
    request,
    accept: () => headerIn(peek(request, "headers"), "accept"),
    describe: () => describeRequest(request),
  });
  const all = new Headers(server.earlier);
  updateHeaders(all, headers);
  all.set("content-type", type);
  const isHead = peek(request, "method") === "HEAD";
  return new Response(isHead ? null : body, { status, headers: all });
}

/** Refuses a `handler` that is no function. */
export function checkFetchHandler(name: string, handler: unknown): void {
  if (!isFunction(handler)) {
    refuse(name, "handler", mustBe("a function", handler));
  }
}

/** A fetch handler that responds to whatever `handler` throws. */
export function catching<Req, Rest extends unknown[]>(
  handler: (request: Req, ...rest: Rest) => Response | Promise<Response>,
  options: PassOptions<Req>,
  replyTo: Replier<Req>,
): (request: Req, ...rest: Rest) => Promise<Response> {
  return async function (this: unknown, request, ...rest) {
    try {
      return await handler.call(this, request, ...rest);
    } catch (thrown) {
      // @hono/node-server passes Node's request second.
      const incoming = peek(rest[0], "incoming");
      return await responseTo(thrown, request, { incoming }, options, replyTo);
    }
  };
}

/** Checks the arguments of a call in an error hook. A refusal has the error that was being handled as its cause. */
export function checkHookCall<Checked>(
  name: string,
  thrown: unknown,
  request: unknown,
  checkOptions: () => Checked,
): Checked {
  try {
    if (!isObject(peek(request, "headers"))) {
      refuse(name, "request", mustBe("a request, which has headers", request));
    }
    return checkOptions();
  } catch (refusal) {
    throw Object.assign(refusal as Error, { cause: thrown });
  }
}

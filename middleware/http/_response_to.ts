import { peek } from "../../internal/attempt.ts";
import { isFunction } from "../../internal/guards.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";
import { errorReplyFor } from "./_error_reply.ts";
import { passingResponse } from "./_passing.ts";

/** The `Accept` of a `Request`, or of Node's, whose headers are a plain object. */
function acceptOf(request: unknown): string {
  const headers = peek(request, "headers");
  const accept = isFunction(peek(headers, "get"))
    ? (headers as Headers).get("accept")
    : peek(headers, "accept");
  return [accept ?? []].flat().join();
}

/**
 * The `Response` to whatever was thrown.
 *
 * @param incoming Node's own request, if the server has one behind `request`.
 */
export async function responseTo<Req>(
  thrown: unknown,
  request: Req,
  incoming: unknown,
  options: ErrorHandlerOptions<Req>,
): Promise<Response> {
  const passing = passingResponse(thrown, request, options);
  if (passing) return passing;
  const { status, type, headers, body } = await errorReplyFor({
    thrown,
    context: request,
    request,
    incoming,
    accept: () => acceptOf(request),
  }, options);
  headers.set("content-type", type);
  return new Response(peek(request, "method") === "HEAD" ? null : body, {
    status,
    headers,
  });
}

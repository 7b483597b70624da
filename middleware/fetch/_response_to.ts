import { peek } from "../../internal/attempt.ts";
import type { Incident } from "../report/_report.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";
import { errorReplyFor } from "../http/_error_reply.ts";
import { passingResponse } from "../http/_passing.ts";
import { headerIn } from "../http/_pending_response.ts";

/**
 * The `Response` for whatever was thrown.
 *
 * @param server What the server has besides `request`.
 */
export async function responseTo<Req>(
  thrown: unknown,
  request: Req,
  server: Pick<Incident<Req>, "incoming" | "pending">,
  options: ErrorHandlerOptions<Req>,
): Promise<Response> {
  const passing = passingResponse(thrown, request, options);
  if (passing) return passing;
  const { status, type, headers, body } = await errorReplyFor({
    ...server,
    thrown,
    context: request,
    request,
    accept: () => headerIn(peek(request, "headers"), "accept"),
  }, options);
  return new Response(peek(request, "method") === "HEAD" ? null : body, {
    status,
    headers: [...headers, ["content-type", type]],
  });
}

import type { Context, Env } from "hono";
import { type Answer, answerTo } from "./_answer.ts";
import { updateHeaders } from "./_headers.ts";
import type { ErrorHandlerOptions } from "./types.ts";

/** What has been done about a request's failure, so that it is done once. */
interface Handled {
  thrown: unknown;
  withError: unknown;
  /** Set by a middleware. The one nearest to the route has the last word. */
  final: boolean;
}

const HANDLED = Symbol.for("barback.handled");

type Tracked = { [HANDLED]?: Handled };

export function handled(c: object, thrown: unknown): Handled | undefined {
  const record = (c as Tracked)[HANDLED];
  return record && Object.is(record.thrown, thrown) ? record : undefined;
}

function toResponse(c: Context, answer: Answer): Response {
  // This starts with the headers that have been set so far.
  const response = c.body(answer.body, answer.status as 500, {
    "content-type": answer.type,
  });
  updateHeaders(response.headers, answer);
  // Assigning over an old response would copy all its headers over ours.
  c.res = undefined;
  // That marks the request as answered, and Hono would then ignore ours.
  c.finalized = false;
  return response;
}

/** The response to a failure. The caller returns it, or assigns it to `c.res`. */
export function respond<E extends Env>(
  c: Context<E>,
  thrown: unknown,
  options: ErrorHandlerOptions<Context<E>>,
  { final = false, logged = false } = {},
): Response | Promise<Response> {
  const earlier = handled(c, thrown);
  (c as Tracked)[HANDLED] = { thrown, withError: options.withError, final };
  const answer = answerTo(
    {
      thrown,
      context: c,
      accept: () => c.req.header("accept"),
      logged: logged || !!earlier,
    },
    earlier?.withError && earlier.withError === options.withError
      ? { ...options, withError: undefined }
      : options,
  );
  return answer instanceof Promise
    ? answer.then((ready) => toResponse(c, ready))
    : toResponse(c, answer);
}

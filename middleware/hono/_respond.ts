import type { Context } from "./_hono_types.ts";
import {
  isLibraryError,
  offersResponse,
  type PendingResponse,
} from "../../errors/internal.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import type { ErrorReply, HttpIncident } from "../http/_error_reply.ts";
import { badBodyError } from "./_bad_body.ts";
import { revisionOnRoute } from "./_typed_problem.ts";
import { reportUndeclared } from "./_declared.ts";
import { type Handled, handled, recordOf } from "./_request_record.ts";
import { updateHeaders } from "../http/_headers.ts";
import { passingResponse } from "../http/_passing.ts";
import type { Incident } from "../report/_incident.ts";
import { describeRequest } from "../report/_failed_request.ts";
import { routeAhead } from "./_route_order.ts";
import type { HonoHandlerOptions } from "./options.ts";

/** A handler's options, and how it reports a failure and builds the reply. */
export interface HonoHandler {
  options: HonoHandlerOptions<Context>;
  replyTo(
    incident: HttpIncident<Context>,
    options: HonoHandlerOptions<Context>,
  ): ErrorReply | Promise<ErrorReply>;
}

/**
 * What was thrown. Hono 5 wraps any other value as the cause of a bare `Error`, whose
 * message is the thrown string, or absent.
 */
export function thrownBehind(error: unknown): unknown {
  if (isLibraryError(error)) return error;
  const cause = peek(error, "cause");
  const isWrapper = attempt(() =>
    Object.getPrototypeOf(error) === Error.prototype &&
    Object.hasOwn(error as Error, "cause") && !(cause instanceof Error) &&
    Object.keys(error as Error).length === 0 &&
    (isString(cause)
      ? cause === peek(error, "message")
      : !Object.hasOwn(error as Error, "message"))
  );
  return isWrapper ? cause : error;
}

/** The reply to a failed Hono request. */
export function honoReply(
  c: Context,
  incident: Omit<Incident<unknown>, "context">,
  { options, replyTo }: HonoHandler,
): ErrorReply | Promise<ErrorReply> {
  const replyAs = (standIn?: Error): ErrorReply | Promise<ErrorReply> =>
    replyTo({
      thrown: incident.thrown,
      logged: incident.logged,
      errorId: incident.errorId,
      pending: incident.pending,
      standIn,
      context: c,
      request: c.req.raw,
      incoming: peek(c.env, "incoming"),
      accept: () => c.req.header("accept"),
      revisionFor: (error) => revisionOnRoute(c, error),
      describe: () => describeRequest(c.req.raw, routeAhead(c).handler?.path),
    }, options);
  return badBodyError(c, incident.thrown)?.then(replyAs) ?? replyAs();
}

function forgetResponse(c: Context): void {
  // Assigning over an old response would copy all its headers over ours.
  c.res = undefined;
  // That marks the request as finished, and Hono would then ignore ours.
  c.finalized = false;
}

export function toResponse(c: Context, reply: ErrorReply): Response {
  // This starts with the headers that have been set so far.
  const response = c.body(reply.body, reply.status as 500, {
    "content-type": reply.type,
  });
  updateHeaders(response.headers, reply.headers);
  forgetResponse(c);
  return response;
}

/** A response that was thrown, with the headers that have been set so far. */
function toPassedResponse(
  c: Context,
  thrown: unknown,
  passing: Response,
): Response {
  // Its body can be read only once, and a handler further out may have no `pass`.
  recordOf(c).handled = { thrown, final: true };
  const response = c.newResponse(passing.body, passing);
  // One from `c.redirect()` has the request's cookies already.
  const cookies = new Set(response.headers.getSetCookie());
  response.headers.delete("set-cookie");
  for (const cookie of cookies) response.headers.append("set-cookie", cookie);
  forgetResponse(c);
  return response;
}

/** The headers that middleware has set, unless Hono has since added the error's own. */
function pendingResponseOf(
  c: Context,
  thrown: unknown,
): PendingResponse | undefined {
  if (c.finalized && offersResponse(thrown)) return undefined;
  return { header: (name) => c.res.headers.get(name) ?? undefined };
}

/** The response to a failure. The caller returns it, or assigns it to `c.res`. */
export function respond(
  c: Context,
  thrown: unknown,
  handler: HonoHandler,
  { final = false, logged = false } = {},
): Response | Promise<Response> {
  const { options } = handler;
  const { withError, onUndeclared } = options;
  const earlier = handled(c, thrown);
  const record: Handled = { thrown, withError, onUndeclared, final };
  recordOf(c).handled = record;

  const isReported = withError !== undefined &&
    earlier?.withError === withError;
  const reply = honoReply(
    c,
    {
      thrown,
      logged: logged || earlier !== undefined,
      errorId: earlier?.errorId,
      pending: earlier ? undefined : pendingResponseOf(c, thrown),
    },
    isReported
      ? { ...handler, options: { ...options, withError: undefined } }
      : handler,
  );
  const send = (ready: ErrorReply): Response => {
    record.errorId = ready.problem.errorId;
    const response = toResponse(c, ready);
    if (onUndeclared && onUndeclared !== earlier?.onUndeclared) {
      // The response is built first, and whatever the callback sets is dropped.
      reportUndeclared(c, ready.error, ready.problem, options);
      forgetResponse(c);
    }
    return response;
  };
  return reply instanceof Promise ? reply.then(send) : send(reply);
}

/** The response to whatever was thrown: its own if it is passed on, or else that of `respond()`. */
export function passOrRespond(
  c: Context,
  thrown: unknown,
  handler: HonoHandler,
  state?: { final: boolean; logged?: boolean },
): Response | Promise<Response> {
  const passing = passingResponse(thrown, c, handler.options);
  return passing
    ? toPassedResponse(c, thrown, passing)
    : respond(c, thrown, handler, state);
}

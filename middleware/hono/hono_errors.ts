import {
  type Disclosure,
  keysTo,
  offersResponse,
  pointerTo,
} from "../../errors/internal.ts";
import { NotFoundError, type ValidationIssue } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { policyReplier, whenLogged } from "../http/_policy_reply.ts";
import { checkPolicy } from "../report/_policy.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";
import type { Context } from "./_hono_types.ts";
import {
  type HonoHandler,
  passOrRespond,
  respond,
  thrownBehind,
} from "./_respond.ts";
import { catchingStream } from "./_stream.ts";
import type { HonoContext } from "./any_hono.ts";
import type { EventStream } from "./catch_stream_errors.ts";

/** Hono's `onError` hook, with the same policy for unknown paths and for streams. */
export interface HonoErrors<C = HonoContext> {
  /** For `app.onError()`. */
  (error: Error, c: C): Response | Promise<Response>;
  /** For `app.notFound()`. An unknown path gets the response of a `NotFoundError`. */
  readonly notFound: (c: C) => Response | Promise<Response>;
  /**
   * Wraps the callback of `streamSSE()`. Once a stream has begun, `onError` does
   * not see its failure. This logs the failure, and ends the stream with an
   * `error` event that holds the body of the error response.
   */
  readonly stream: <Stream extends EventStream>(
    c: C,
    callback: (stream: Stream) => unknown,
  ) => (stream: Stream) => Promise<void>;
}

/** What Hono 5's `defineHandler()` gives as the cause of a 400. */
type FailedSlots = { issues: ValidationIssue[] }[];

/** Hono 5 lists a request's validation issues in a response of its own, which ours replaces. */
function addIssues({ problem }: Disclosure, error: unknown): void {
  if (problem.status !== 400 || !offersResponse(error)) return;
  const slots = peek(peek(error, "cause"), "issues") as FailedSlots | undefined;
  const errors = attempt(() =>
    slots?.flatMap(({ issues }) =>
      issues.map((it) => ({
        detail: it.message,
        pointer: pointerTo(keysTo(it, String)),
      }))
    )
  );
  if (errors && peek(slots?.[0], "slot")) problem.errors = errors;
}

/**
 * The error handler for Hono. Whatever a route throws becomes a safe response and
 * a redacted log entry. Hono 4 calls the hook only for an `Error`: wrap `app.fetch`
 * in `fetchErrors()` to handle other values there.
 *
 * @typeParam C What the callbacks get: your app's `c`.
 * @throws {ArgumentInvalidError} If an option is wrong.
 *
 * @example
 * ```ts
 * import { ForbiddenError } from "@barback/kit/errors";
 * import { honoErrors } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 *
 * const errors = honoErrors();
 * const app = new Hono().onError(errors).notFound(errors.notFound);
 * app.get("/", () => {
 *   throw new ForbiddenError();
 * });
 *
 * assertEquals((await (await app.request("/")).json()).name, "ForbiddenError");
 * assertEquals((await (await app.request("/a")).json()).code, "NOT_FOUND");
 * ```
 */
export function honoErrors<C = Context>(
  policy: ErrorPolicy<C> = {},
): HonoErrors<C | HonoContext> {
  const options = checkPolicy("honoErrors", policy as ErrorPolicy<Context>);
  const decide = policyReplier(options, { complete: addIssues });
  const handler: HonoHandler = {
    options,
    replyTo: (incident) => whenLogged(decide(incident)),
  };
  // An unknown path has no route, so no list of errors is stale.
  const routeless = {
    ...handler,
    options: { ...options, onUndeclared: undefined },
  };
  const errors: HonoErrors<Context> = Object.assign(
    (error: Error, c: Context) =>
      passOrRespond(c, thrownBehind(error), handler),
    {
      notFound: (c) =>
        respond(c, new NotFoundError({ status: 404 }), routeless),
      stream: (c, callback) => catchingStream("stream", c, callback, handler),
    } satisfies Pick<HonoErrors<Context>, "notFound" | "stream">,
  );
  return errors as HonoErrors<unknown>;
}

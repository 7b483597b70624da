/**
 * The older error handler for Express. In new code, use `expressErrors()` of
 * `@barback/kit/middleware`.
 *
 * @module
 */

import { copyForLog } from "../errors/internal.ts";
import { optionsReply } from "./http/_options_reply.ts";
import { sendPassed, sendReply } from "./http/_node_response.ts";
import { passingResponse } from "./http/_passing.ts";
import { pendingResponse } from "./http/_pending_response.ts";
import { checkHandlerOptions } from "./report/_options.ts";
import type { ErrorHandlerOptions } from "./report/types.ts";

export type * from "./report/types.ts";

/** The part of Express's request that the handler reads. */
export interface ExpressRequest {
  /** The request's headers. */
  headers: { accept?: string | undefined };
}

/** The part of Express's response that the handler uses. */
export interface ExpressResponse {
  /** Whether the response has begun. */
  readonly headersSent: boolean;
  /** The status to send. */
  statusCode: number;
  /** The reason phrase to send. */
  statusMessage: string;
  /** The headers that are set so far. */
  getHeaders(): Record<string, number | string | string[] | undefined>;
  /** Sets a header. */
  setHeader(name: string, value: string | string[]): unknown;
  /** Removes a header. */
  removeHeader(name: string): unknown;
  /** Sends the body. */
  end(body: Uint8Array): unknown;
}

/**
 * Express error middleware, with the options and responses of the one for Hono.
 * Add it after the routes. The callbacks get the request as their context. Once
 * headers are sent, it gives `next` a copy of the error without its secrets, and
 * Express closes the connection.
 *
 * In new code, use `expressErrors()` of `@barback/kit/middleware`, which is always strict.
 *
 * @throws {ArgumentInvalidError} If an option is unknown or wrong.
 *
 * @example
 * ```ts
 * import { withErrorHandler } from "@barback/kit/middleware/express";
 * import { assertEquals } from "@std/assert";
 * import { ForbiddenError } from "@barback/kit/errors";
 * import express from "express";
 *
 * const app = express();
 * app.get("/", () => {
 *   throw new ForbiddenError();
 * });
 * app.use(withErrorHandler({ strict: true }));
 *
 * const server = app.listen(0, "127.0.0.1");
 * await new Promise((resolve) => server.once("listening", resolve));
 * const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
 * assertEquals((await response.json()).error, "Forbidden");
 * server.close();
 * ```
 */
export function withErrorHandler<Req extends ExpressRequest = ExpressRequest>(
  options: ErrorHandlerOptions<Req> = {},
): (
  error: unknown,
  request: Req,
  response: ExpressResponse,
  next: (error?: unknown) => void,
) => Promise<void> {
  checkHandlerOptions("withErrorHandler", options);
  // Express recognises an error handler by its four parameters.
  return async (thrown, request, response, next) => {
    // Express prints what it is handed. A falsy value would mean that there is no error.
    const handOn = (error: unknown): void =>
      next(copyForLog(error, options.strict) || error);

    try {
      const passing = passingResponse(thrown, request, options);
      if (passing) return await sendPassed(response, passing);
    } catch {
      // It has no response, or none that can still be sent.
      return next(thrown);
    }
    try {
      const reply = await optionsReply({
        thrown,
        context: request,
        request,
        incoming: request,
        pending: pendingResponse(response),
        accept: () => request.headers.accept,
        logged: response.headersSent,
      }, options);
      if (!response.headersSent) return sendReply(response, reply);
    } catch (failure) {
      // Express 4 does not catch a rejection, which would end the process.
      return handOn(failure);
    }
    handOn(thrown);
  };
}

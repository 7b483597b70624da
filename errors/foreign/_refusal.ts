// Is another library's error a refusal that is meant for the client?

import { attempt, peek } from "../../internal/attempt.ts";
import { isBoolean, isFunction, isString } from "../../internal/guards.ts";

/** What busboy, which multer reads with, says of a broken upload. */
const BROKEN_UPLOAD =
  /^(Multipart: Boundary not found|Malformed part header|Unexpected end of form)$/;

function textAt(error: unknown, key: string): string {
  const value = peek(error, key);
  return isString(value) ? value : "";
}

/** The status of a refused upload. multer's errors have none. */
export function uploadStatus(error: unknown): number | undefined {
  const code = peek(error, "code");
  if (peek(error, "name") === "MulterError" && isString(code)) {
    if (code === "STREAM_DESTROYED") return undefined;
    return /_(SIZE|VALUE|COUNT)$/.test(code) ? 413 : 400;
  }
  return BROKEN_UPLOAD.test(textAt(error, "message")) ? 400 : undefined;
}

/** Whether a value can build its own response. This is Hono's own test for an `HTTPException`. */
export function offersResponse(thrown: unknown): boolean {
  return isFunction(peek(thrown, "getResponse"));
}

/** Hono's `HTTPException` has a `res`, and NestJS's `HttpException` a `getStatus`. */
function isHttpException(error: unknown): boolean {
  return offersResponse(error) &&
    (isFunction(peek(error, "getStatus")) ||
      attempt(() => "res" in (error as object)) === true);
}

/** An SDK may have one of Elysia's codes too, so the words must fit as well. */
function isElysias(error: unknown, code: string, message: string): boolean {
  if (code === "VALIDATION") {
    // That of a response quotes the server's own value.
    return peek(error, "validator") !== undefined &&
      peek(error, "type") !== "response";
  }
  if (code === "PARSE") return message === "Bad Request";
  return code === "NOT_FOUND" && message === "NOT_FOUND";
}

/** Whether this is how a server framework refuses a request. */
function isRefusal(error: unknown): boolean {
  const name = textAt(error, "name");
  const code = textAt(error, "code");
  const message = textAt(error, "message");
  const isFastifys = name === "FastifyError" || code.startsWith("FST_");
  const isOfRouter = name === "URIError" &&
    message.startsWith("Failed to decode param");
  return isFastifys || isOfRouter || isElysias(error, code, message) ||
    uploadStatus(error) !== undefined;
}

export function isMadeForClient(error: unknown): boolean {
  return isBoolean(peek(error, "expose")) || peek(error, "isBoom") === true ||
    isHttpException(error) || isRefusal(error);
}

/** What a Boom error would have hapi send. */
export function boomOutput(thrown: unknown): unknown {
  return peek(thrown, "isBoom") === true ? peek(thrown, "output") : undefined;
}

/** Whether a client may read a message: as `expose` says, or else for a 4xx. */
export function isExposed(expose: unknown, status: number): boolean {
  return (expose ?? status < 500) === true;
}

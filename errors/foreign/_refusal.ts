// Is another library's error a refusal that is meant for the client?
//
// An SDK's error can have the same status, so the status alone never says so.
// An error that this file does not recognise is untrusted.

import { attempt, peek, peekText } from "../../internal/attempt.ts";
import { classesOf } from "../../internal/classes.ts";
import { isBoolean, isFunction, isString } from "../../internal/guards.ts";

/** busboy's messages that no other library uses. They also work in a bundle. */
const BROKEN_UPLOAD =
  /^(Multipart: Boundary not found|Malformed (part header|urlencoded form)|Unexpected end of form)$/;
/** The stack of a plain `Error` that busboy's own code created. */
const FROM_BUSBOY = /^Error: .*\n +at .*[/\\]busboy[/\\]/;

/** The status of a refused upload. The errors of multer and busboy have none. */
export function uploadStatus(error: unknown): number | undefined {
  const code = peek(error, "code");
  if (peek(error, "name") === "MulterError" && isString(code)) {
    if (code === "STREAM_DESTROYED") return undefined;
    return /_(SIZE|VALUE|COUNT)$/.test(code) ? 413 : 400;
  }
  const message = peekText(error, "message");
  if (BROKEN_UPLOAD.test(message)) return 400;
  if (!FROM_BUSBOY.test(peekText(error, "stack"))) return undefined;
  return /^(Unsupported|Missing) content.type/i.test(message) ? 415 : 400;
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

/** An error's own keys, as in `"code,status"`. An SDK's error usually has more. */
function keysOf(error: unknown): string | undefined {
  return attempt(() => Object.keys(error as object).sort().join());
}

/** An SDK may use one of Elysia's codes too, so the rest must fit as well. */
function isElysias(error: unknown, code: string, message: string): boolean {
  if (code === "VALIDATION") {
    // The validation of a response quotes the server's own value.
    return peek(error, "validator") !== undefined &&
      peek(error, "type") !== "response";
  }
  if (code === "PARSE") return message === "Bad Request";
  if (code === "INVALID_COOKIE_SIGNATURE") return isString(peek(error, "key"));
  if (code === "INVALID_FILE_TYPE") return isString(peek(error, "property"));
  if (code !== "NOT_FOUND") return false;
  return message === "NOT_FOUND" ||
    classesOf(error).length === 2 && keysOf(error) === "code,status";
}

/** Whether this is an error of express-openapi-validator. */
export function isOpenApiValidators(error: unknown): boolean {
  return keysOf(error) === "errors,headers,name,path,status";
}

/** Whether this is how a server framework, or its middleware, refuses a request. */
function isRefusal(error: unknown): boolean {
  const name = peekText(error, "name");
  const code = peekText(error, "code");
  const message = peekText(error, "message");
  const isFastifys = name === "FastifyError" || code.startsWith("FST_") ||
    message.startsWith("Rate limit exceeded, retry in ") &&
      keysOf(error) === "statusCode";
  const isRouters = name === "URIError" &&
    message.startsWith("Failed to decode param");
  const isExpressJwts = name === "UnauthorizedError" &&
    keysOf(error) === "code,inner,name,status";
  const isPassports = name === "AuthenticationError" &&
    /^(Unauthorized|Forbidden|Bad Request)$/.test(message) &&
    keysOf(error) === "message,name,status";
  return isFastifys || isRouters || isExpressJwts || isPassports ||
    isElysias(error, code, message) || isOpenApiValidators(error) ||
    uploadStatus(error) !== undefined;
}

/** Whether an error is of a kind that exists to be sent: http-errors, Boom or an HTTP exception. */
export function isClassForClient(error: unknown): boolean {
  return isBoolean(peek(error, "expose")) || peek(error, "isBoom") === true ||
    isHttpException(error);
}

/** Whether an error's status and message are meant for the client. */
export function isMadeForClient(error: unknown): boolean {
  return isClassForClient(error) || isRefusal(error);
}

/** Whether a client may read a message: as `expose` says, or else for a 4xx. */
export function isExposed(expose: unknown, status: number): boolean {
  return (expose ?? status < 500) === true;
}

/**
 * The challenge of an error whose only header is `WWW-Authenticate`, as those of
 * express-oauth2-jwt-bearer. Its description is left out, because it can quote
 * the failure of a key server.
 */
export function challengeOf(error: unknown): string | undefined {
  const headers = peek(error, "headers");
  const name = keysOf(headers);
  if (name?.toLowerCase() !== "www-authenticate") return undefined;
  const challenge = peek(headers, name);
  if (!isString(challenge)) return undefined;
  return challenge.replace(/(, ?)?error_description="(\\.|[^"\\])*"/g, "");
}

// NestJS's `HttpException` carries the body that the app wants to send.

import { redactedError } from "../../errors/internal.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isError, isFunction, isObject } from "../../internal/guards.ts";

export interface HttpException extends Error {
  errorCode?: string;
  getStatus(): number;
  getResponse(): unknown;
}

export function isHttpException(value: unknown): value is HttpException {
  return isFunction(peek(value, "getStatus")) &&
    isFunction(peek(value, "getResponse"));
}

/** Whether a value is an exception with a 4xx status. */
export function isClientException(value: unknown): value is HttpException {
  return isHttpException(value) && value.getStatus() >= 400 &&
    value.getStatus() < 500;
}

/** An error's fields can hold a request with its credentials, and its message can repeat them. */
function messageOf(error: unknown): string {
  return redactedError(error).message;
}

/** A replacer for `JSON.stringify`. `value` has been through `toJSON()` already. */
function errorsAsMessages(this: object, key: string, value: unknown): unknown {
  const given = peek(this, key);
  return isError(given) ? messageOf(given) : value;
}

/** The body that NestJS would send, with each error in it reduced to its message. */
export function bodyOf(exception: HttpException): object {
  const statusCode = exception.getStatus();
  const body = exception.getResponse();
  if (isError(body)) return { statusCode, message: messageOf(body) };
  if (!isObject(body)) {
    return { statusCode, message: body, errorCode: exception.errorCode };
  }
  return attempt(() => JSON.parse(JSON.stringify(body, errorsAsMessages))) ??
    { statusCode, message: exception.message };
}

/** The exception with another body, and without an error's raw message. */
export function withBody(
  exception: HttpException,
  body: unknown,
): HttpException {
  const given = exception.getResponse();
  const message = isError(given) ? messageOf(given) : exception.message;
  return Object.create(exception, {
    response: { value: body },
    status: { value: exception.getStatus() },
    message: { value: message || "Error" },
    stack: {
      value: exception.stack?.replace(exception.message, () => message),
    },
  });
}

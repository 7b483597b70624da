import { mustBe } from "../base/_rules.ts";
import { isErrorStatus } from "../base/_status_names.ts";
import { classForStatus } from "./_class_for_status.ts";
import { refuse } from "./_refuse.ts";
import type { CommonError } from "./common_error.ts";
import type {
  TooManyRequestsErrorOptions,
  UnauthorizedErrorOptions,
} from "./http.ts";
import type { NotFoundErrorOptions } from "./not_found.ts";
import type { TakingFailure, ValidationErrorOptions } from "./validation.ts";

/** The options of {@linkcode httpError}: those of the classes that it gives. */
export type HttpErrorOptions = Omit<
  & NotFoundErrorOptions
  & TooManyRequestsErrorOptions
  & UnauthorizedErrorOptions
  & ValidationErrorOptions,
  "status"
>;

/**
 * An error of the class closest to a 4xx or 5xx status. A status with no class
 * of its own gives a `BadRequestError` or an `InternalServerError`.
 *
 * @example
 * ```ts
 * import { httpError, NotFoundError } from "@barback/kit/errors";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * assertInstanceOf(httpError(404), NotFoundError);
 * assertEquals(httpError(410).message, "Gone");
 * ```
 *
 * @throws {ArgumentInvalidError} If `status` is not from 400 to 599.
 */
export function httpError(
  status: number,
  message?: string,
  options?: TakingFailure<HttpErrorOptions>,
): CommonError {
  if (!isErrorStatus(status)) {
    refuse("httpError", "status", mustBe("an integer from 400 to 599", status));
  }
  const error = new (classForStatus(status))({
    ...options,
    message: message ?? options?.message,
    status,
  });
  // The stack starts at the caller, as it would have at a `new`.
  (Error as { captureStackTrace?(error: Error, above: unknown): void })
    .captureStackTrace?.(error, httpError);
  return error;
}

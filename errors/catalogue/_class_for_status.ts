import type { CommonError } from "./common_error.ts";
import { ExternalServiceError, UnavailableError } from "./external_service.ts";
import {
  BadRequestError,
  ConflictError,
  ForbiddenError,
  InternalServerError,
  TooManyRequestsError,
  UnauthorizedError,
} from "./http.ts";
import { NotFoundError } from "./not_found.ts";
import { NotImplementedError, TimeoutError } from "./system.ts";
import { ValidationError } from "./validation.ts";

/**
 * The instance of each 4xx status's class, as `BY_STATUS` has it.
 *
 * @internal
 */
export type ClassForStatus<Status> = Status extends 401 ? UnauthorizedError
  : Status extends 403 ? ForbiddenError
  : Status extends 404 ? NotFoundError
  : Status extends 409 ? ConflictError
  : Status extends 422 ? ValidationError
  : Status extends 429 ? TooManyRequestsError
  : BadRequestError;

const BY_STATUS: Record<number, unknown> = {
  401: UnauthorizedError,
  403: ForbiddenError,
  404: NotFoundError,
  409: ConflictError,
  422: ValidationError,
  429: TooManyRequestsError,
  501: NotImplementedError,
  502: ExternalServiceError,
  503: UnavailableError,
  504: TimeoutError,
};

/** A status with no class of its own is treated as a 400 or a 500, as RFC 9110 says. */
export function classForStatus(status: number): typeof CommonError {
  return (BY_STATUS[status] ??
    (status < 500
      ? BadRequestError
      : InternalServerError)) as typeof CommonError;
}

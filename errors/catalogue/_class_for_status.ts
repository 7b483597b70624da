import { nameForStatus } from "./_names.ts";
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
 * The instance of each 4xx status's class, as `nameForStatus()` has it.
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

// Two tables, so that a bundle of defineError() is spared the second.
const OF_CLIENTS: Record<string, unknown> = {
  BadRequestError,
  UnauthorizedError,
  ForbiddenError,
  NotFoundError,
  ConflictError,
  ValidationError,
  TooManyRequestsError,
};
const OF_SERVERS: Record<string, unknown> = {
  InternalServerError,
  NotImplementedError,
  ExternalServiceError,
  UnavailableError,
  TimeoutError,
};

/** The class for a 4xx. Any other status has none. */
export function classForClientStatus(
  status: number,
): typeof CommonError | undefined {
  return OF_CLIENTS[nameForStatus(status)] as typeof CommonError | undefined;
}

export function classForStatus(status: number): typeof CommonError {
  return classForClientStatus(status) ??
    OF_SERVERS[nameForStatus(status)] as typeof CommonError;
}

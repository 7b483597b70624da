// Every class of the catalogue, and nothing else: _class_by_name.ts lists these.

export { CommonError } from "./common_error.ts";
export {
  ArgumentInvalidError,
  type ArgumentInvalidErrorOptions,
  ArgumentMissingError,
  ArgumentOutOfRangeError,
  type ArgumentOutOfRangeErrorOptions,
  ArgumentTypeError,
  type ArgumentTypeErrorOptions,
} from "./argument.ts";
export {
  AuthenticationRequiredError,
  type AuthenticationRequiredErrorOptions,
  AuthError,
  type AuthErrorOptions,
  AuthorizationConditionsNotMetError,
  BadCredentialsError,
  type BadCredentialsErrorOptions,
  OperationNotPermittedError,
} from "./auth.ts";
export {
  ConstraintViolationError,
  type ConstraintViolationErrorOptions,
  DatabaseError,
  type DatabaseErrorOptions,
  RollbackError,
  TransactionError,
  UniqueConstraintViolationError,
} from "./database.ts";
export {
  ConnectionError,
  type ConnectionErrorOptions,
  ExternalServiceError,
  type ExternalServiceErrorOptions,
  UnavailableError,
  type UnavailableErrorOptions,
} from "./external_service.ts";
export {
  BadRequestError,
  ConflictError,
  ForbiddenError,
  InternalServerError,
  TooManyRequestsError,
  type TooManyRequestsErrorOptions,
  UnauthorizedError,
  type UnauthorizedErrorOptions,
  UpstreamServerError,
  type UpstreamServerErrorOptions,
} from "./http.ts";
export {
  EndOfStreamError,
  FileLoadError,
  type FileLoadErrorOptions,
  IoError,
  type IoErrorOptions,
} from "./io.ts";
export {
  NoAccessDirectoryError,
  type NoAccessDirectoryErrorOptions,
  NoAccessError,
  type NoAccessErrorOptions,
  NoAccessFileError,
  type NoAccessFileErrorOptions,
} from "./no_access.ts";
export {
  DirectoryNotFoundError,
  type DirectoryNotFoundErrorOptions,
  FileNotFoundError,
  type FileNotFoundErrorOptions,
  NotFoundError,
  type NotFoundErrorOptions,
} from "./not_found.ts";
export {
  NotImplementedError,
  type NotImplementedErrorOptions,
  NotSupportedError,
  type NotSupportedErrorOptions,
  SystemError,
  type SystemErrorOptions,
  TimeoutError,
  type TimeoutErrorOptions,
} from "./system.ts";
export { ValidationError, type ValidationErrorOptions } from "./validation.ts";

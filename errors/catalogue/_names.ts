// The catalogue as names alone, for code that must not bring every class into a
// bundle. A test compares the first table with the classes.

/** The name of each class, with that of its parent. */
export const PARENT_NAMES = {
  CommonError: undefined,
  ArgumentInvalidError: "CommonError",
  ArgumentMissingError: "ArgumentInvalidError",
  ArgumentOutOfRangeError: "ArgumentInvalidError",
  ArgumentTypeError: "ArgumentInvalidError",
  AuthError: "CommonError",
  AuthenticationRequiredError: "AuthError",
  AuthorizationConditionsNotMetError: "AuthError",
  BadCredentialsError: "AuthError",
  OperationNotPermittedError: "AuthError",
  NoAccessError: "AuthError",
  NoAccessDirectoryError: "NoAccessError",
  NoAccessFileError: "NoAccessError",
  NotFoundError: "CommonError",
  DirectoryNotFoundError: "NotFoundError",
  FileNotFoundError: "NotFoundError",
  DatabaseError: "CommonError",
  RollbackError: "DatabaseError",
  TransactionError: "DatabaseError",
  ConstraintViolationError: "DatabaseError",
  UniqueConstraintViolationError: "ConstraintViolationError",
  ExternalServiceError: "CommonError",
  ConnectionError: "ExternalServiceError",
  UnavailableError: "ExternalServiceError",
  IoError: "CommonError",
  EndOfStreamError: "IoError",
  FileLoadError: "IoError",
  BadRequestError: "CommonError",
  ConflictError: "CommonError",
  ForbiddenError: "CommonError",
  InternalServerError: "CommonError",
  NotImplementedError: "CommonError",
  NotSupportedError: "CommonError",
  SystemError: "CommonError",
  TimeoutError: "CommonError",
  TooManyRequestsError: "CommonError",
  UnauthorizedError: "CommonError",
  UpstreamServerError: "CommonError",
  ValidationError: "CommonError",
} as const;

/**
 * The name of a class of the catalogue.
 *
 * @internal
 */
export type CatalogueName = keyof typeof PARENT_NAMES;

export function isCatalogueName(name: string): name is CatalogueName {
  return Object.hasOwn(PARENT_NAMES, name);
}

const BY_STATUS: Record<number, CatalogueName> = {
  401: "UnauthorizedError",
  403: "ForbiddenError",
  404: "NotFoundError",
  409: "ConflictError",
  422: "ValidationError",
  429: "TooManyRequestsError",
  501: "NotImplementedError",
  502: "ExternalServiceError",
  503: "UnavailableError",
  504: "TimeoutError",
};

/** A status with no class of its own is treated as a 400 or a 500, as RFC 9110 says. */
export function nameForStatus(status: number): CatalogueName {
  return BY_STATUS[status] ??
    (status < 500 ? "BadRequestError" : "InternalServerError");
}

import type { Definition } from "../base/_definition.ts";
import { statusName } from "../base/_status_names.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { CommonError } from "./common_error.ts";
import type { Lineage } from "./lineage.ts";

/** The message of these classes is the name of their status. */
function byStatus({ status }: { status: number }): string {
  return statusName(status);
}

/**
 * A request that the client must fix. Status 400.
 *
 * @example
 * ```ts
 * import { BadRequestError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new BadRequestError();
 * assertEquals(error.message, "Bad Request");
 * ```
 */
export class BadRequestError<
  Options extends CommonErrorOptions = CommonErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "BadRequestError";
  /** The default status of instances. */
  static override status: number = 400;
  /** @internal */
  protected static override definition: Definition<CommonErrorOptions> = {
    describe: byStatus,
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<"BadRequestError", 400, CommonError>;
}

/** The options of {@linkcode UnauthorizedError}. */
export interface UnauthorizedErrorOptions extends CommonErrorOptions {
  /** The `WWW-Authenticate` header of the response. */
  challenge?: string | undefined;
}

/**
 * A request without valid credentials. Status 401.
 *
 * @example
 * ```ts
 * import { UnauthorizedError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new UnauthorizedError();
 * assertEquals(error.message, "Unauthorized");
 * ```
 */
export class UnauthorizedError<
  Options extends UnauthorizedErrorOptions = UnauthorizedErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "UnauthorizedError";
  /** The default status of instances. */
  static override status: number = 401;
  /** @internal */
  protected static override definition: Definition<UnauthorizedErrorOptions> = {
    describe: byStatus,
  };

  /** The `WWW-Authenticate` header of the response. */
  declare readonly challenge?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"UnauthorizedError", 401, CommonError>;
}

/**
 * A request that is understood and refused. Status 403.
 *
 * @example
 * ```ts
 * import { ForbiddenError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ForbiddenError();
 * assertEquals(error.message, "Forbidden");
 * ```
 */
export class ForbiddenError<
  Options extends CommonErrorOptions = CommonErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "ForbiddenError";
  /** The default status of instances. */
  static override status: number = 403;
  /** @internal */
  protected static override definition: Definition<CommonErrorOptions> = {
    describe: byStatus,
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<"ForbiddenError", 403, CommonError>;
}

/**
 * A request that conflicts with the current state of the resource. Status 409.
 *
 * @example
 * ```ts
 * import { ConflictError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ConflictError();
 * assertEquals(error.message, "Conflict");
 * ```
 */
export class ConflictError<
  Options extends CommonErrorOptions = CommonErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "ConflictError";
  /** The default status of instances. */
  static override status: number = 409;
  /** @internal */
  protected static override definition: Definition<CommonErrorOptions> = {
    describe: byStatus,
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<"ConflictError", 409, CommonError>;
}

/** The options of {@linkcode TooManyRequestsError}. */
export interface TooManyRequestsErrorOptions extends CommonErrorOptions {
  /** When to try again, in seconds or as a date. Sent as `Retry-After`. */
  retryAfter?: number | Date | undefined;
}

/**
 * A client over its rate limit. Status 429.
 *
 * @example
 * ```ts
 * import { TooManyRequestsError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new TooManyRequestsError({ retryAfter: 30 });
 * assertEquals(error.message, "Too Many Requests");
 * ```
 */
export class TooManyRequestsError<
  Options extends TooManyRequestsErrorOptions = TooManyRequestsErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "TooManyRequestsError";
  /** The default status of instances. */
  static override status: number = 429;
  /** @internal */
  protected static override definition: Definition<
    TooManyRequestsErrorOptions
  > = {
    describe: byStatus,
  };

  /** When to try again, in seconds or as a date. Sent as `Retry-After`. */
  declare readonly retryAfter?: number | Date;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "TooManyRequestsError",
    429,
    CommonError
  >;
}

/**
 * A failure whose message is written for the client, and so is exposed. Status
 * 500.
 *
 * @example
 * ```ts
 * import { InternalServerError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new InternalServerError();
 * assertEquals(error.message, "Internal Server Error");
 * ```
 */
export class InternalServerError<
  Options extends CommonErrorOptions = CommonErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "InternalServerError";
  /** The default status of instances. */
  static override status: number = 500;
  /** @internal */
  protected static override definition: Definition<CommonErrorOptions> = {
    describe: byStatus,
    expose: true,
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "InternalServerError",
    500,
    CommonError,
    false
  >;
}

/** The options of {@linkcode UpstreamServerError}. */
export interface UpstreamServerErrorOptions extends CommonErrorOptions {
  /** The service that failed. It is not sent to the client. */
  failingService?: string | undefined;
}

/**
 * A failure in another service, with a message for the client. Status 500.
 * After a message, the second argument is the `failingService`.
 *
 * @example
 * ```ts
 * import { UpstreamServerError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new UpstreamServerError("Payments are down.", "payments");
 * assertEquals(error.message, "Payments are down.");
 * ```
 */
export class UpstreamServerError<
  Options extends UpstreamServerErrorOptions = UpstreamServerErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "UpstreamServerError";
  /** The default status of instances. */
  static override status: number = 500;
  /** @internal */
  protected static override definition: Definition<UpstreamServerErrorOptions> =
    {
      describe: byStatus,
      expose: true,
      second: "failingService",
    };

  /** The service that failed. It is not sent to the client. */
  declare readonly failingService?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "UpstreamServerError",
    500,
    CommonError,
    false
  >;
}

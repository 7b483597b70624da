import type { Definition } from "../base/_definition.ts";
import { isIgnored } from "../base/_message.ts";
import { clause, sentence } from "../base/_prose.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { CommonError } from "./common_error.ts";
import type { Lineage } from "./lineage.ts";

/** The options of {@linkcode AuthError}. */
export interface AuthErrorOptions extends CommonErrorOptions {
  /**
   * What was tried, such as `updating`.
   *
   * @default {"action"}
   */
  action?: string | undefined;
  /** What the action was tried on. */
  target?: string | undefined;
  /**
   * Why the action failed, such as `is not authorized`.
   *
   * @default {"is not authorized"}
   */
  issue?: string | undefined;
}

/**
 * An action that the caller may not take. Status 403.
 *
 * @example
 * ```ts
 * import { AuthError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new AuthError({ action: "updating", target: "orders table" });
 * assertEquals(error.message, "Updating the orders table is not authorized.");
 * ```
 */
export class AuthError<Options extends AuthErrorOptions = AuthErrorOptions>
  extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "AuthError";
  /** The default status of instances. */
  static override status: number = 403;
  /** @internal */
  protected static override definition: Definition<AuthErrorOptions> = {
    defaults: { action: "action", issue: "is not authorized" },
    describe({ say }) {
      const target = say("target");
      const action = say("action");
      // "Action the orders table" is no sentence.
      const verb = target !== undefined && action === "action"
        ? "accessing"
        : action;
      return sentence(`${verb}${clause(" the ", target)} ${say("issue")}`);
    },
  };

  /** What was tried, such as `updating`. */
  declare readonly action: string;
  /** What the action was tried on. */
  declare readonly target?: string;
  /** Why the action failed, such as `is not authorized`. */
  declare readonly issue: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"AuthError", 403, CommonError>;
}

/** The options of {@linkcode AuthenticationRequiredError}. */
export interface AuthenticationRequiredErrorOptions extends AuthErrorOptions {
  /** The `WWW-Authenticate` header of the response. */
  challenge?: string | undefined;
}

/**
 * The caller has not said who they are. Status 401.
 *
 * @example
 * ```ts
 * import { AuthenticationRequiredError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new AuthenticationRequiredError();
 * assertEquals(error.message, "Action requires authentication.");
 * ```
 */
export class AuthenticationRequiredError<
  Options extends AuthenticationRequiredErrorOptions =
    AuthenticationRequiredErrorOptions,
> extends AuthError<Options> {
  /** The name of instances. */
  static override typeName: string = "AuthenticationRequiredError";
  /** The default status of instances. */
  static override status: number = 401;
  /** @internal */
  protected static override definition: Definition<
    AuthenticationRequiredErrorOptions
  > = {
    defaults: { issue: "requires authentication" },
  };

  /** The `WWW-Authenticate` header of the response. */
  declare readonly challenge?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "AuthenticationRequiredError",
    401,
    AuthError
  >;
}

/**
 * The caller may take this action, but not under the current conditions.
 *
 * @example
 * ```ts
 * import { AuthorizationConditionsNotMetError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new AuthorizationConditionsNotMetError({ issue: "user is over quota" });
 * assertEquals(error.message, "While generally authorized, user is over quota.");
 * ```
 */
export class AuthorizationConditionsNotMetError<
  Options extends AuthErrorOptions = AuthErrorOptions,
> extends AuthError<Options> {
  /** The name of instances. */
  static override typeName: string = "AuthorizationConditionsNotMetError";
  /** @internal */
  protected static override definition: Definition<AuthErrorOptions> = {
    defaults: { issue: "current conditions prevent this action" },
    describe({ say }) {
      const action = say("action");
      const purpose = action === "action"
        ? ""
        : ` to ${action}${clause(" the ", say("target"))}`;
      return sentence(`while generally authorized${purpose}, ${say("issue")}`);
    },
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "AuthorizationConditionsNotMetError",
    403,
    AuthError
  >;
}

/** The options of {@linkcode BadCredentialsError}. */
export interface BadCredentialsErrorOptions extends AuthErrorOptions {
  /** The kind of credential, such as `password`. */
  method?: string | undefined;
  /** The `WWW-Authenticate` header of the response. */
  challenge?: string | undefined;
}

/**
 * The caller's credentials were refused. Status 401.
 *
 * @example
 * ```ts
 * import { BadCredentialsError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new BadCredentialsError({ method: "password" });
 * assertEquals(error.message, "Authentication of password failed.");
 * ```
 */
export class BadCredentialsError<
  Options extends BadCredentialsErrorOptions = BadCredentialsErrorOptions,
> extends AuthError<Options> {
  /** The name of instances. */
  static override typeName: string = "BadCredentialsError";
  /** The default status of instances. */
  static override status: number = 401;
  /** @internal */
  protected static override definition: Definition<BadCredentialsErrorOptions> =
    {
      defaults: { action: "authentication", issue: undefined },
      describe: ({ say }) =>
        sentence(
          `${say("action")}${clause(" of ", say("method"))} failed${
            clause("; ", say("issue"))
          }`,
        ),
    };

  /** The kind of credential, such as `password`. */
  declare readonly method?: string;
  /** The `WWW-Authenticate` header of the response. */
  declare readonly challenge?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"BadCredentialsError", 401, AuthError>;
}

/**
 * An action that nobody may take.
 *
 * @example
 * ```ts
 * import { OperationNotPermittedError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new OperationNotPermittedError({ target: "orders table" });
 * assertEquals(error.message, "Accessing the orders table is not permitted.");
 * ```
 */
export class OperationNotPermittedError<
  Options extends AuthErrorOptions = AuthErrorOptions,
> extends AuthError<Options> {
  /** The name of instances. */
  static override typeName: string = "OperationNotPermittedError";
  /** @internal */
  protected static override definition: Definition<AuthErrorOptions> = {
    defaults: { issue: "is not permitted" },
    derive: (options) =>
      options.target !== undefined && !isIgnored("target", options)
        ? { action: "accessing" }
        : {},
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "OperationNotPermittedError",
    403,
    AuthError
  >;
}

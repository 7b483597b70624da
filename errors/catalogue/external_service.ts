import { peek } from "../../internal/attempt.ts";
import type { Definition } from "../base/_definition.ts";
import { clause, sentence } from "../base/_prose.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { CommonError } from "./common_error.ts";
import type { Lineage } from "./lineage.ts";

/** The options of {@linkcode ExternalServiceError}. */
export interface ExternalServiceErrorOptions extends CommonErrorOptions {
  /** The service's name. */
  service?: string | undefined;
  /** What is wrong, such as `is not responding`. */
  issue?: string | undefined;
}

/**
 * A failure in a service that this one relies on. Status 502.
 *
 * @example
 * ```ts
 * import { ExternalServiceError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ExternalServiceError({ service: "Foo API" });
 * assertEquals(error.message, "There was an error with the Foo API remote service.");
 * ```
 */
export class ExternalServiceError<
  Options extends ExternalServiceErrorOptions = ExternalServiceErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "ExternalServiceError";
  /** The default status of instances. */
  static override status: number = 502;
  /** @internal */
  protected static override definition: Definition<
    ExternalServiceErrorOptions
  > = {
    describe({ say }) {
      const service = say("service");
      const issue = say("issue");
      return issue === undefined
        ? `There was an error with ${
          clause("the ", service) || "a"
        } remote service.`
        : sentence(`the remote service${clause(" ", service)} ${issue}`);
    },
  };

  /** The service's name. */
  declare readonly service?: string;
  /** What is wrong, such as `is not responding`. */
  declare readonly issue?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "ExternalServiceError",
    502,
    CommonError
  >;
}

/** What each system code says of a connection. */
export const CONNECTION_ISSUES: Record<string, string> = {
  ECONNRESET: "has been reset",
  ECONNREFUSED: "has been refused",
  ECONNABORTED: "has been aborted",
  ENOTFOUND: "has failed; the host was not found",
  ETIMEDOUT: "has timed out",
  EHOSTUNREACH: "has failed; the host is unreachable",
  ENETUNREACH: "has failed; the network is unreachable",
  EADDRINUSE: "has failed; the address is in use",
  EADDRNOTAVAIL: "has failed; the address is not available",
  EAI_AGAIN: "has failed; the host could not be looked up",
  EPIPE: "has been closed",
  UND_ERR_SOCKET: "has been closed",
};

/** The options of {@linkcode ConnectionError}. */
export interface ConnectionErrorOptions extends ExternalServiceErrorOptions {
  /** The other end: `host 'a'`, or with its preposition, `to host 'a'`. */
  target?: string | undefined;
}

/**
 * A connection that failed. The message follows the `code`, a hoisted one too.
 *
 * @example
 * ```ts
 * import { ConnectionError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ConnectionError({ code: "ECONNRESET" });
 * assertEquals(error.message, "Connection has been reset.");
 * ```
 */
export class ConnectionError<
  Options extends ConnectionErrorOptions = ConnectionErrorOptions,
> extends ExternalServiceError<Options> {
  /** The name of instances. */
  static override typeName: string = "ConnectionError";
  /** @internal */
  protected static override definition: Definition<ConnectionErrorOptions> = {
    defaults: { issue: "has experienced an unknown error" },
    derive({ code, cause, noHoistCode }) {
      const issue = CONNECTION_ISSUES[
        (code ?? (noHoistCode || peek(cause, "code"))) as string
      ];
      return typeof issue === "string" ? { issue } : {};
    },
    describe({ say }) {
      const target = say("target")?.replace(
        /^(?!(to|from|with|on|at|via) )/,
        "to ",
      );
      return sentence(`connection${clause(" ", target)} ${say("issue")}`);
    },
  };

  /** The other end: `host 'a'`, or with its preposition, `to host 'a'`. */
  declare readonly target?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "ConnectionError",
    502,
    ExternalServiceError
  >;
}

/** The options of {@linkcode UnavailableError}. */
export interface UnavailableErrorOptions extends ExternalServiceErrorOptions {
  /**
   * What is down.
   *
   * @default {"target resource"}
   */
  target?: string | undefined;
  /** When the target is expected back, such as `after 12:00` or `in an hour`. */
  expectedTime?: string | undefined;
  /** When to try again, in seconds or as a date. Sent as `Retry-After`. */
  retryAfter?: number | Date | undefined;
}

/**
 * Something that is down for now. Status 503.
 *
 * @example
 * ```ts
 * import { UnavailableError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new UnavailableError({ target: "user DB", issue: "offline" });
 * assertEquals(error.message, "The user DB is offline.");
 * ```
 */
export class UnavailableError<
  Options extends UnavailableErrorOptions = UnavailableErrorOptions,
> extends ExternalServiceError<Options> {
  /** The name of instances. */
  static override typeName: string = "UnavailableError";
  /** The default status of instances. */
  static override status: number = 503;
  /** @internal */
  protected static override definition: Definition<UnavailableErrorOptions> = {
    defaults: { target: "target resource", issue: "currently unavailable" },
    describe: ({ say }) =>
      sentence(
        `the ${say("target")} is ${say("issue")}${
          clause(
            "; try again ",
            say("expectedTime")?.replace(/^(?=\d+[:-])/, "after "),
          )
        }`,
      ),
  };

  /** What is down. */
  declare readonly target: string;
  /** When the target is expected back, such as `after 12:00` or `in an hour`. */
  declare readonly expectedTime?: string;
  /** When to try again, in seconds or as a date. Sent as `Retry-After`. */
  declare readonly retryAfter?: number | Date;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "UnavailableError",
    503,
    ExternalServiceError
  >;
}

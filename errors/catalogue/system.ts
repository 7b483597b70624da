import type { Definition } from "../base/_definition.ts";
import { clause, sentence } from "../base/_prose.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { CommonError } from "./common_error.ts";
import type { Lineage } from "./lineage.ts";

/** The options of {@linkcode NotImplementedError}. */
export interface NotImplementedErrorOptions extends CommonErrorOptions {
  /** What is not built. */
  target?: string | undefined;
}

/**
 * Something that is planned and not built. Status 501.
 *
 * @example
 * ```ts
 * import { NotImplementedError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NotImplementedError({ target: "/a" });
 * assertEquals(error.message, "'/a' is not currently implemented.");
 * ```
 */
export class NotImplementedError<
  Options extends NotImplementedErrorOptions = NotImplementedErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "NotImplementedError";
  /** The default status of instances. */
  static override status: number = 501;
  /** @internal */
  protected static override definition: Definition<NotImplementedErrorOptions> =
    {
      describe: ({ say }) =>
        `${
          clause("'", say("target"), "' is") || "Action"
        } not currently implemented.`,
    };

  /** What is not built. */
  declare readonly target?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "NotImplementedError",
    501,
    CommonError
  >;
}

/** The options of {@linkcode NotSupportedError}. */
export interface NotSupportedErrorOptions extends CommonErrorOptions {
  /** What lacks the feature. */
  target?: string | undefined;
  /**
   * The feature.
   *
   * @default {"a requested feature"}
   */
  missingFeature?: string | undefined;
}

/**
 * A feature that the target does not have. Status 501.
 *
 * @example
 * ```ts
 * import { NotSupportedError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NotSupportedError({ target: "f()", missingFeature: "YAML" });
 * assertEquals(error.message, "'f()' does not currently support YAML.");
 * ```
 */
export class NotSupportedError<
  Options extends NotSupportedErrorOptions = NotSupportedErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "NotSupportedError";
  /** The default status of instances. */
  static override status: number = 501;
  /** @internal */
  protected static override definition: Definition<NotSupportedErrorOptions> = {
    defaults: { missingFeature: "a requested feature" },
    describe: ({ say }) =>
      sentence(
        `${
          clause("'", say("target"), "'") || "the target"
        } does not currently support ${say("missingFeature")}`,
      ),
  };

  /** What lacks the feature. */
  declare readonly target?: string;
  /** The feature. */
  declare readonly missingFeature: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"NotSupportedError", 501, CommonError>;
}

/** The options of {@linkcode SystemError}. */
export interface SystemErrorOptions extends CommonErrorOptions {
  /**
   * What failed, with its article.
   *
   * @default {"the process"}
   */
  resource?: string | undefined;
  /**
   * What happened to the resource.
   *
   * @default {"has experienced a system error"}
   */
  issue?: string | undefined;
}

/**
 * A failure in the program or its host. Status 500.
 *
 * @example
 * ```ts
 * import { SystemError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new SystemError({ issue: "is out of memory" });
 * assertEquals(error.message, "The process is out of memory.");
 * ```
 */
export class SystemError<
  Options extends SystemErrorOptions = SystemErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "SystemError";
  /** The default status of instances. */
  static override status: number = 500;
  /** @internal */
  protected static override definition: Definition<SystemErrorOptions> = {
    defaults: {
      resource: "the process",
      issue: "has experienced a system error",
    },
    describe: ({ say }) => sentence(`${say("resource")} ${say("issue")}`),
  };

  /** What failed, with its article. */
  declare readonly resource: string;
  /** What happened to the resource. */
  declare readonly issue: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"SystemError", 500, CommonError>;
}

/** The options of {@linkcode TimeoutError}. */
export interface TimeoutErrorOptions extends CommonErrorOptions {
  /**
   * What took too long.
   *
   * @default {"process"}
   */
  resource?: string | undefined;
  /** Whether the resource is local. With `false`, the message says `remote`. */
  isLocal?: boolean | undefined;
}

/**
 * Something that took too long. Status 504.
 *
 * @example
 * ```ts
 * import { TimeoutError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new TimeoutError({ resource: "query" });
 * assertEquals(error.message, "The query has timed out.");
 * ```
 */
export class TimeoutError<
  Options extends TimeoutErrorOptions = TimeoutErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "TimeoutError";
  /** The default status of instances. */
  static override status: number = 504;
  /** @internal */
  protected static override definition: Definition<TimeoutErrorOptions> = {
    defaults: { resource: "process" },
    describe: ({ say, given }) =>
      `The ${given("isLocal") === false ? "remote " : ""}${
        say("resource")
      } has timed out.`,
  };

  /** What took too long. */
  declare readonly resource: string;
  /** Whether the resource is local. With `false`, the message says `remote`. */
  declare readonly isLocal?: boolean;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"TimeoutError", 504, CommonError>;
}

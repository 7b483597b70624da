import { isPlainObject } from "../../internal/guards.ts";
import type { Definition, Wording } from "../base/_definition.ts";
import { isIgnored } from "../base/_message.ts";
import { capital, clause, stop } from "../base/_prose.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { CommonError } from "./common_error.ts";
import type { Lineage } from "./lineage.ts";

/** "Function 'pkg#foo()' argument 'bar' with value '1' is invalid." */
function describeArgument(
  { say, given }: Wording<ArgumentInvalidErrorOptions>,
  issue = say("issue"),
  showValue = given("argumentValue") !== undefined,
): string {
  const packageName = say("packageName");
  const endpointName = say("endpointName");
  return (capital(say("endpointType")) +
    (endpointName === undefined
      ? clause(" in package '", packageName, "'")
      : ` '${clause("", packageName, "#")}${endpointName}()'`) +
    " argument" + clause(" '", say("argumentName"), "'") +
    clause(" type '", say("argumentType"), "'") +
    (showValue ? ` with value '${say("argumentValue")}'` : "") +
    ` ${stop(issue)}`);
}

/** The options of {@linkcode ArgumentInvalidError}. */
export interface ArgumentInvalidErrorOptions extends CommonErrorOptions {
  /**
   * What was called, such as `function`.
   *
   * @default {"command"}
   */
  endpointType?: string | undefined;
  /** The package of the command or function. */
  packageName?: string | undefined;
  /** The name of the command or function. */
  endpointName?: string | undefined;
  /** The argument's name. */
  argumentName?: string | undefined;
  /** The type that the argument should have. */
  argumentType?: string | undefined;
  /** The value that the argument had. */
  argumentValue?: unknown;
  /**
   * What is wrong with the argument, such as `is too long`.
   *
   * @default {"is invalid"}
   */
  issue?: string | undefined;
}

/**
 * An argument that the caller must fix. Status 400.
 *
 * @example
 * ```ts
 * import { ArgumentInvalidError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ArgumentInvalidError({ argumentName: "id" });
 * assertEquals(error.message, "Command argument 'id' is invalid.");
 * ```
 */
export class ArgumentInvalidError<
  Options extends ArgumentInvalidErrorOptions = ArgumentInvalidErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "ArgumentInvalidError";
  /** The default status of instances. */
  static override status: number = 400;
  /** @internal */
  protected static override definition: Definition<
    ArgumentInvalidErrorOptions
  > = {
    defaults: { endpointType: "command", issue: "is invalid" },
    describe: describeArgument,
  };

  /** What was called, such as `function`. */
  declare readonly endpointType: string;
  /** The package of the command or function. */
  declare readonly packageName?: string;
  /** The name of the command or function. */
  declare readonly endpointName?: string;
  /** The argument's name. */
  declare readonly argumentName?: string;
  /** The type that the argument should have. */
  declare readonly argumentType?: string;
  /** The value that the argument had. */
  declare readonly argumentValue?: unknown;
  /** What is wrong with the argument, such as `is too long`. */
  declare readonly issue: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "ArgumentInvalidError",
    400,
    CommonError
  >;
}

/** How an empty value is empty, or `undefined` for any other value. */
function emptiness(value: unknown): string | undefined {
  if (value == null) return `is '${value}'`;
  if (value === "") return "is the empty string ('')";
  if (Array.isArray(value)) {
    return value.length ? undefined : "is an empty array ('[]')";
  }
  return isPlainObject(value) && !Object.keys(value).length
    ? "is an empty object ('{}')"
    : undefined;
}

/**
 * An argument that is absent or empty. Given an `argumentValue`, the message
 * says in which way.
 *
 * @example
 * ```ts
 * import { ArgumentMissingError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ArgumentMissingError({ argumentValue: null });
 * assertEquals(error.message, "Command argument is 'null'.");
 * ```
 */
export class ArgumentMissingError<
  Options extends ArgumentInvalidErrorOptions = ArgumentInvalidErrorOptions,
> extends ArgumentInvalidError<Options> {
  /** The name of instances. */
  static override typeName: string = "ArgumentMissingError";
  /** @internal */
  protected static override definition: Definition<
    ArgumentInvalidErrorOptions
  > = {
    defaults: { issue: "is missing or empty" },
    derive(options) {
      const issue = "argumentValue" in options &&
        !isIgnored("issue", options) &&
        emptiness(options.argumentValue);
      return issue ? { issue } : {};
    },
    describe(wording) {
      const { options } = wording;
      // An issue that was derived from the value already shows the value.
      const shown = options.issue === undefined &&
        emptiness(options.argumentValue);
      return describeArgument(
        wording,
        undefined,
        shown && !options.ignoreForMessage ? false : undefined,
      );
    },
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "ArgumentMissingError",
    400,
    ArgumentInvalidError
  >;
}

/** The options of {@linkcode ArgumentOutOfRangeError}. */
export interface ArgumentOutOfRangeErrorOptions
  extends ArgumentInvalidErrorOptions {
  /** The least value that is allowed. Wins over `minBoundary`. */
  min?: unknown;
  /** What the value must be greater than. */
  minBoundary?: unknown;
  /** The greatest value that is allowed. Wins over `maxBoundary`. */
  max?: unknown;
  /** What the value must be less than. */
  maxBoundary?: unknown;
}

/**
 * An argument outside its range. Ignoring `"boundary"` leaves the range out of
 * the message.
 *
 * @example
 * ```ts
 * import { ArgumentOutOfRangeError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ArgumentOutOfRangeError({ min: 1 });
 * assertEquals(error.message, "Command argument is out of range. Value must be greater than or equal to '1'.");
 * ```
 */
export class ArgumentOutOfRangeError<
  Options extends ArgumentOutOfRangeErrorOptions =
    ArgumentOutOfRangeErrorOptions,
> extends ArgumentInvalidError<Options> {
  /** The name of instances. */
  static override typeName: string = "ArgumentOutOfRangeError";
  /** @internal */
  protected static override definition: Definition<
    ArgumentOutOfRangeErrorOptions
  > = {
    defaults: { issue: "is out of range" },
    describe(wording) {
      const { say, ignores } = wording;
      const range = [
        clause("greater than or equal to '", say("min"), "'") ||
        clause("greater than '", say("minBoundary"), "'"),
        clause("less than or equal to '", say("max"), "'") ||
        clause("less than '", say("maxBoundary"), "'"),
      ].filter(Boolean).join(" and ");
      return describeArgument(wording) +
        (range && !ignores("boundary") ? ` Value must be ${range}.` : "");
    },
  };

  /** The least value that is allowed. Wins over `minBoundary`. */
  declare readonly min?: unknown;
  /** What the value must be greater than. */
  declare readonly minBoundary?: unknown;
  /** The greatest value that is allowed. Wins over `maxBoundary`. */
  declare readonly max?: unknown;
  /** What the value must be less than. */
  declare readonly maxBoundary?: unknown;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "ArgumentOutOfRangeError",
    400,
    ArgumentInvalidError
  >;
}

/** The options of {@linkcode ArgumentTypeError}. */
export interface ArgumentTypeErrorOptions extends ArgumentInvalidErrorOptions {
  /**
   * The type that the argument had.
   *
   * @default {typeof argumentValue}
   */
  receivedType?: string | undefined;
}

/**
 * An argument of the wrong type.
 *
 * @example
 * ```ts
 * import { ArgumentTypeError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ArgumentTypeError({ receivedType: "number" });
 * assertEquals(error.message, "Command argument is wrong type. Received type 'number'.");
 * ```
 */
export class ArgumentTypeError<
  Options extends ArgumentTypeErrorOptions = ArgumentTypeErrorOptions,
> extends ArgumentInvalidError<Options> {
  /** The name of instances. */
  static override typeName: string = "ArgumentTypeError";
  /** @internal */
  protected static override definition: Definition<ArgumentTypeErrorOptions> = {
    defaults: { issue: "is wrong type" },
    derive: (options) =>
      "argumentValue" in options
        ? { receivedType: typeof options.argumentValue }
        : {},
    describe: (wording) =>
      describeArgument(wording) +
      (wording.ignores("receivedType")
        ? ""
        : clause(" Received type '", wording.say("receivedType"), "'.")),
  };

  /** The type that the argument had. */
  declare readonly receivedType?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "ArgumentTypeError",
    400,
    ArgumentInvalidError
  >;
}

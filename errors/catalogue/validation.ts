import { isError } from "../../internal/guards.ts";
import { issuesIn } from "../foreign/_issues.ts";
import { show } from "../base/_show.ts";
import type { Definition } from "../base/_definition.ts";
import { keysTo, pointerTo, validationMessage } from "../base/_issues_text.ts";
import type { ValidationIssue } from "../base/standard_schema.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { CommonError } from "./common_error.ts";
import type { Lineage } from "./lineage.ts";

/** The options of {@linkcode ValidationError}. */
export interface ValidationErrorOptions extends CommonErrorOptions {
  /**
   * The issues, as the validator gave them.
   *
   * @default {[]}
   */
  issues?: readonly ValidationIssue[] | undefined;
}

/** Options whose `issues` may also be the validator's error that has them. */
export type TakingFailure<Options> = Omit<Options, "issues"> & {
  /** The issues, or an error that has them, as Zod's does. */
  issues?: readonly ValidationIssue[] | {
    readonly issues: readonly ValidationIssue[];
  } | undefined;
};

/**
 * Content that failed a schema. Status 422. The message names the first three
 * issues, and problem details list them all. It also takes a validator's error
 * in place of the options.
 *
 * @example
 * ```ts
 * import { ValidationError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ValidationError({ issues: [{ message: "Too short", path: ["name"] }] });
 * assertEquals(error.message, "Validation failed; name: Too short.");
 * ```
 */
export class ValidationError<
  Options extends TakingFailure<ValidationErrorOptions> = TakingFailure<
    ValidationErrorOptions
  >,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "ValidationError";
  /** The default status of instances. */
  static override status: number = 422;
  /** @internal */
  protected static override definition: Definition<ValidationErrorOptions> = {
    derive: () => ({ issues: [] }),
    normalize(options) {
      const issues = issuesIn(options.issues);
      return issues
        ? { ...options, issues: issues as ValidationIssue[] }
        : options;
    },
    adopt(cause) {
      const issues = issuesIn(cause) as ValidationIssue[] | undefined;
      // Options may be an instance of the caller's own class, with a plain list.
      const isOptions = !isError(cause) &&
        Object.prototype.propertyIsEnumerable.call(cause, "issues");
      return issues && !isOptions ? { issues, cause } : undefined;
    },
    describe({ given }) {
      const issues = (given("issues") ?? []) as ValidationIssue[];
      return validationMessage(issues, show);
    },
    issues: ({ issues }) =>
      issues!.map((issue) => ({
        detail: show(issue.message),
        pointer: pointerTo(keysTo(issue, show)),
      })),
  };

  /** The issues, as the validator gave them. */
  declare readonly issues: readonly ValidationIssue[];
  /** @internal */
  declare readonly "~lineage"?: Lineage<"ValidationError", 422, CommonError>;
}

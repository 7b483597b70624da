import { isObject } from "../../internal/guards.ts";
import { show } from "../../internal/show.ts";
import type { Definition } from "../base/_definition.ts";
import { clause, sentence } from "../base/_prose.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { CommonError } from "./common_error.ts";

/** One issue, in the shape of Standard Schema, as Zod and Valibot give it. */
export interface ValidationIssue {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead to the value. */
  readonly path?:
    | readonly (PropertyKey | { readonly key: unknown })[]
    | undefined;
}

/** How many issues the message names. */
const NAMED_ISSUES = 3;

function keysTo({ path }: ValidationIssue): string[] {
  return (path ?? []).map((step) => show(isObject(step) ? step.key : step));
}

/** A key as one step of a JSON Pointer in a URI fragment (RFC 6901). */
function escapeStep(key: string): string {
  // A lone surrogate cannot be percent-encoded.
  return encodeURIComponent(
    key.replace(/~/g, "~0").replace(/\//g, "~1").replace(/\p{Cs}/gu, "\ufffd"),
  );
}

/** The options of {@linkcode ValidationError}. */
export interface ValidationErrorOptions extends CommonErrorOptions {
  /** The issues, as the validator gave them. */
  issues?: readonly ValidationIssue[] | undefined;
}

/**
 * Content that failed a schema. Status 422. The message names the first three
 * issues, and problem details list them all.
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
  Options extends ValidationErrorOptions = ValidationErrorOptions,
> extends CommonError<Options> {
  static override typeName: string = "ValidationError";
  static override status: number = 422;
  protected static override definition: Definition<ValidationErrorOptions> = {
    derive: () => ({ issues: [] }),
    describe({ given }) {
      const issues = (given("issues") ?? []) as ValidationIssue[];
      const named = issues.slice(0, NAMED_ISSUES).map((issue) =>
        `; ${clause("", show(keysTo(issue).join(".")) || undefined, ": ")}${
          show(issue.message)
        }`
      );
      const more = issues.length - NAMED_ISSUES;
      return sentence(
        `validation failed${named.join("")}${
          more > 0 ? `; and ${more} more` : ""
        }`,
      );
    },
    issues: ({ issues }) =>
      issues!.map((issue) => ({
        detail: show(issue.message),
        pointer: ["#", ...keysTo(issue).map(escapeStep)].join("/"),
      })),
  };

  /** The issues, as the validator gave them. */
  declare readonly issues: readonly ValidationIssue[];
}

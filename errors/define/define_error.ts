import { attempt } from "../../internal/attempt.ts";
import { isErrorName } from "../base/_error_name.ts";
import { isFunction, isString } from "../../internal/guards.ts";
import { A_BOOLEAN, mustBe, type Rule } from "../base/_rules.ts";
import type { Definition } from "../base/_definition.ts";
import { isErrorStatus, statusName } from "../base/_status_names.ts";
import { traitsOf } from "../base/_traits.ts";
import type { SchemaInput, StandardSchema } from "../base/standard_schema.ts";
import { checkOptions } from "../catalogue/_check_options.ts";
import { builtInClass } from "../catalogue/_class_by_name.ts";
import { classForClientStatus } from "../catalogue/_class_for_status.ts";
import { exposedLineage } from "../catalogue/_exposed_lineage.ts";
import { A_LIBRARY_CLASS } from "../catalogue/_given_classes.ts";
import { isCatalogueName } from "../catalogue/_names.ts";
import { refuse } from "../catalogue/_refuse.ts";
import { CommonError } from "../catalogue/common_error.ts";
import { detailsContract, isStandardSchema } from "./_details.ts";
import { keysOfShape } from "./_shape_keys.ts";
import type {
  DefinedError,
  DefinedErrorClass,
  DetailsOf,
  ErrorDefinition,
  LibraryClass,
  Literal,
  OwnDetails,
  OwnExpose,
  OwnLineage,
} from "./define_error_types.ts";

const NAME = "defineError";

const RULES: Record<keyof ErrorDefinition, Rule> = {
  status: ["an integer from 400 to 599", isErrorStatus],
  extends: A_LIBRARY_CLASS,
  details: ["a Standard Schema or a shape()", isStandardSchema],
  message: ["a string or a function", (it) => isString(it) || isFunction(it)],
  code: [
    "a string that is not empty, or a number",
    (it) => isString(it) && it !== "" || Number.isFinite(it),
  ],
  type: ["a URI", (it) => isString(it) && /^\S+$/.test(it)],
  expose: A_BOOLEAN,
};

/** A definition as it is at run time. */
interface Given
  extends Omit<ErrorDefinition, "details" | "message" | "extends"> {
  extends?: typeof CommonError;
  details?: StandardSchema;
  message?: string | ((details?: Record<string, unknown>) => string);
}

function checkName(name: unknown): void {
  if (!isErrorName(name)) {
    refuse(NAME, "name", mustBe("an identifier of up to 100 characters", name));
  }
  // A client would confuse it with the existing class, which has no details.
  if (isCatalogueName(name) || builtInClass(name) || name === "otherwise") {
    refuse(
      NAME,
      "name",
      `is '${name}', which is taken`,
      "Choose another name.",
    );
  }
}

/** Two shapes can be compared now. Other schemas are checked each time an error is made. */
function checkKeepsDetails(own: unknown, inherited: unknown): void {
  const keys = keysOfShape(own);
  const lost = keys && keysOfShape(inherited)?.find((it) => !keys.includes(it));
  if (lost !== undefined) {
    refuse(NAME, "details", `lacks '${lost}', which the parent's details have`);
  }
}

// Not a literal: the parser would load Unicode's tables at every start.
const BETWEEN_WORDS =
  "(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})";

/** `HTTPQuotaError` gives `HTTP_QUOTA`. */
function codeForName(name: string): string {
  return name
    .replace(/(?<=.)_?Error$/, "")
    .replace(new RegExp(BETWEEN_WORDS, "gu"), "_")
    .toUpperCase();
}

function definitionFor(
  name: string,
  given: Given,
  Parent: typeof CommonError,
): Definition {
  const parent = traitsOf(Parent)!;
  const { message, code = codeForName(name), type = "about:blank" } = given;
  const inherited = parent.contract?.details;
  const schema = given.details ?? inherited?.schema;
  checkKeepsDetails(schema, inherited?.schema);
  const buildMessage = typeof message === "function" ? message : undefined;
  return {
    defaults: { code },
    describe({ status }) {
      if (isString(message)) return message;
      // With details, their contract has already called the function.
      return (schema ? undefined : attempt(() => buildMessage?.())) ??
        statusName(status);
    },
    // The child of a hidden defined class is hidden by default.
    expose: given.expose ?? (parent.expose === false ? false : undefined),
    contract: {
      type,
      details: schema && detailsContract(name, schema, buildMessage, inherited),
      lineage: [name, ...exposedLineage(Parent, given.status ?? Parent.status)],
    },
  };
}

/**
 * Defines an error class with a status and typed details. Use the class as it is,
 * or extend it to get a type of the same name.
 *
 * `details` are public: they are sent whenever the error is exposed. `data` and
 * `cause` are private. Details that fail their schema give a plain 500.
 *
 * @example
 * ```ts
 * import { defineError, shape, toProblemDetails } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * class OutOfStockError extends defineError("OutOfStockError", {
 *   status: 409,
 *   details: shape<{ left: number }>({ left: true }),
 *   message: ({ left }) => `Only ${left} left.`,
 * }) {}
 *
 * const error = new OutOfStockError({ left: 2 }, { data: { warehouse: 7 } });
 * const { code, detail, details } = toProblemDetails(error);
 * assertEquals([code, detail, details], ["OUT_OF_STOCK", "Only 2 left.", { left: 2 }]);
 * ```
 *
 * @throws {ArgumentInvalidError} If the name is taken, or the definition is
 * wrong.
 */
export function defineError<
  const Name extends string,
  Schema extends StandardSchema | undefined = undefined,
  const Status extends number = never,
  Parent extends LibraryClass = LibraryClass,
  Expose extends boolean = boolean,
>(
  name: Name,
  definition?: ErrorDefinition<Schema, Status, Parent, Expose>,
): DefinedErrorClass<
  Name,
  OwnDetails<Schema, Parent>,
  Schema extends StandardSchema ? SchemaInput<Schema> : DetailsOf<Parent>,
  [Status] extends [never] ? Literal<Parent["status"]> : Status,
  Omit<Parent["prototype"], keyof DefinedError> & {
    readonly "~lineage"?: OwnLineage<
      Name,
      Status,
      Parent,
      OwnExpose<Expose, Status, Parent>
    >;
  },
  OwnExpose<Expose, Status, Parent>
>;
export function defineError(name: string, definition: unknown = {}): unknown {
  checkName(name);
  checkOptions(NAME, definition, RULES);
  const given = definition as Given;
  const { status } = given;
  const Parent = given.extends ?? classForClientStatus(status ?? 500) ??
    CommonError;

  const Defined = class extends Parent {};
  Object.defineProperty(Defined, "name", { value: name });
  Defined.typeName = name;
  if (status) Defined.status = status;
  return Object.assign(Defined, {
    definition: definitionFor(name, given, Parent),
  });
}

import { attempt } from "../../internal/attempt.ts";
import { oneOf } from "../../internal/rules.ts";
import { statusName } from "../base/_status_names.ts";
import { isExposedByDefault, type Traits, traitsOf } from "../base/_traits.ts";
import type { StandardSchema } from "../base/standard_schema.ts";
import { checkOptions } from "../catalogue/_check_options.ts";
import {
  checkDeclaredClasses,
  type ErrorClasses,
} from "../catalogue/_given_classes.ts";
import { statusOf } from "../catalogue/_status_of.ts";

/** A JSON Schema, as OpenAPI 3.1 has it. */
// deno-lint-ignore no-explicit-any -- it must fit every library's own type for one
export type JsonSchema = Record<string, any>;

/** The `responses` of an operation in OpenAPI 3.1, by status. */
export type OpenApiResponses = Record<
  string,
  { description: string; content: Record<string, { schema: JsonSchema }> }
>;

/** The options of {@linkcode openApiResponses}. */
export interface OpenApiResponsesOptions {
  /** The handler's `format`. Default: `"json"`. */
  format?: "json" | "problem" | "negotiate" | undefined;
}

const NAME = "openApiResponses";

const text = (): JsonSchema => ({ type: "string" });

/** Standard JSON Schema, where the library has it and can say it of this schema. */
function detailsSchema(name: string, schema: StandardSchema): JsonSchema {
  const { jsonSchema } = schema["~standard"] as {
    jsonSchema?: Record<"input" | "output", (options: object) => JsonSchema>;
  };
  const options = { target: "draft-2020-12" };
  const { $schema: _, ...converted } =
    attempt(() => jsonSchema?.output(options)) ??
      attempt(() => jsonSchema?.input(options)) ?? { type: "object" };
  // A reference starts at the nearest $id, and would else start at the document.
  const hasReference = JSON.stringify(converted).includes('"$ref":"#');
  return hasReference
    ? { $id: `urn:barback:details:${encodeURIComponent(name)}`, ...converted }
    : converted;
}

/** The members by which an exposed error is told from others. */
function identity({ name, contract, issues }: Traits): JsonSchema {
  const members: JsonSchema = {
    name: { type: "string", const: name },
    code: { type: ["string", "number"] },
  };
  if (issues) {
    const properties = { detail: text(), pointer: text() };
    const required = ["detail", "pointer"];
    members.errors = {
      type: "array",
      items: { type: "object", properties, required },
    };
  }
  if (contract?.details) {
    members.details = detailsSchema(name, contract.details.schema);
  }
  return members;
}

/** One kind of answer: that of an exposed class, or with no traits an unexposed one. */
function bodySchema(
  traits: Traits | undefined,
  status: number,
  isProblem: boolean,
  isAlone: boolean,
): JsonSchema {
  const properties: JsonSchema = isProblem
    ? {
      type: text(),
      title: text(),
      status: { type: "integer", const: status },
      detail: text(),
    }
    : { error: text() };
  const required = isProblem ? ["title", "status"] : ["error"];
  if (status >= 500) properties.errorId = text();
  if (!traits) {
    const unnamed = isAlone ? {} : { not: { required: ["name"] } };
    return { type: "object", properties, required, ...unnamed };
  }

  Object.assign(properties, identity(traits));
  // Off a route with throws(), the default format names defined errors alone.
  if (isProblem || traits.contract || !isAlone) required.push("name");
  if (traits.contract) required.push("code");
  if (traits.contract?.details) required.push("details");
  return { title: traits.name, type: "object", properties, required };
}

/** For each status, what a client may get with it. */
function answersByStatus(
  classes: ErrorClasses,
): Map<number, Set<Traits | undefined>> {
  const answers = new Map<number, Set<Traits | undefined>>();
  for (const type of Object.values(classes)) {
    const status = statusOf(type) ?? 500;
    const { disguise } = traitsOf(type)!;
    const traits = traitsOf(status === 404 && disguise ? disguise : type)!;
    const kinds = answers.get(status) ?? new Set();
    kinds.add(isExposedByDefault(traits, status) ? traits : undefined);
    answers.set(status, kinds);
  }
  return answers;
}

/**
 * The `responses` of OpenAPI 3.1 for the classes that a route `throws()`: one
 * entry for each status, with `oneOf` where two classes share one. Call it
 * after any setting that changes a status.
 *
 * @example
 * ```ts
 * import { NotFoundError, openApiResponses } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const responses = openApiResponses({ NotFoundError });
 * assertEquals(responses[404]?.description, "Not Found");
 * ```
 */
export function openApiResponses(
  classes: ErrorClasses,
  options: OpenApiResponsesOptions = {},
): OpenApiResponses {
  checkDeclaredClasses(NAME, classes);
  checkOptions(NAME, options, {
    format: oneOf("json", "problem", "negotiate"),
  });
  const { format = "json" } = options;

  const responses: OpenApiResponses = {};
  for (const [status, kinds] of answersByStatus(classes)) {
    const media = (isProblem: boolean): { schema: JsonSchema } => {
      const schemas = [...kinds].map((traits) =>
        bodySchema(traits, status, isProblem, kinds.size === 1)
      );
      return { schema: kinds.size === 1 ? schemas[0]! : { oneOf: schemas } };
    };
    const content: OpenApiResponses[string]["content"] = {};
    if (format !== "problem") content["application/json"] = media(false);
    if (format !== "json") content["application/problem+json"] = media(true);
    responses[status] = { description: statusName(status), content };
  }
  return responses;
}

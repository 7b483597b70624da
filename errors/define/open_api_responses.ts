import { formatRule } from "../base/_format.ts";
import { statusName } from "../base/_status_names.ts";
import { isExposedByDefault, type Traits, traitsOf } from "../base/_traits.ts";
import type { ErrorFormat } from "../base/types.ts";
import { checkOptions } from "../catalogue/_check_options.ts";
import {
  checkDeclaredClasses,
  type ErrorClasses,
} from "../catalogue/_given_classes.ts";
import { refuse } from "../catalogue/_refuse.ts";
import { lineage, statusOf } from "../catalogue/_status_of.ts";
import { isStandardSchema } from "./_details.ts";
import { inlined, jsonSchemaOf } from "./_json_schema.ts";

/** A JSON Schema, as OpenAPI 3.1 has it. */
// deno-lint-ignore no-explicit-any -- it must fit every library's own type for one
export type JsonSchema = Record<string, any>;

/** The `responses` of an operation in OpenAPI 3.1, by status. */
export type OpenApiResponses = Record<
  string,
  {
    description: string;
    content: Record<string, { schema: JsonSchema }>;
    headers?: Record<string, { description: string; schema: JsonSchema }>;
  }
>;

/** The options of {@linkcode openApiResponses}. */
export interface OpenApiResponsesOptions {
  /** The handler's `format`. Default: `"json"`. */
  format?: "json" | "problem" | "negotiate" | ErrorFormat | undefined;
}

type Content = OpenApiResponses[string]["content"];

const NAME = "openApiResponses";

const text = (): JsonSchema => ({ type: "string" });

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
    members.details = inlined(
      jsonSchemaOf(contract.details.schema) ?? { type: "object" },
    );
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

/** The content of every answer in a format of the app's own. */
function contentIn(
  { schema = {}, contentType = "application/json" }: ErrorFormat,
): Content {
  const json = isStandardSchema(schema) ? jsonSchemaOf(schema) : schema;
  if (!json) {
    refuse(
      NAME,
      "format",
      "has a schema that offers no JSON Schema",
      "Convert it, and give the result.",
    );
  }
  return { [contentType]: { schema: inlined(json as JsonSchema) } };
}

function defaultContent(
  kinds: Set<Traits | undefined>,
  status: number,
  format: string,
): Content {
  const media = (isProblem: boolean): { schema: JsonSchema } => {
    const schemas = [...kinds].map((traits) =>
      bodySchema(traits, status, isProblem, kinds.size === 1)
    );
    return { schema: kinds.size === 1 ? schemas[0]! : { oneOf: schemas } };
  };
  const content: Content = {};
  if (format !== "problem") content["application/json"] = media(false);
  if (format !== "json") content["application/problem+json"] = media(true);
  return content;
}

function headersOf(
  status: number,
  classes: ErrorClasses,
): NonNullable<OpenApiResponses[string]["headers"]> {
  const headers: OpenApiResponses[string]["headers"] = {};
  if (status === 401) {
    headers["WWW-Authenticate"] = {
      description: "How to authenticate",
      schema: text(),
    };
  }
  const takesRetryAfter = Object.values(classes)
    .filter((type) => statusOf(type) === status)
    .flatMap(lineage)
    .some(({ typeName }) =>
      typeName === "TooManyRequestsError" || typeName === "UnavailableError"
    );
  if (takesRetryAfter || status === 429 || status === 503) {
    headers["Retry-After"] = {
      description: "When to try again, in seconds or as a date",
      schema: text(),
    };
  }
  return headers;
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
    format: formatRule("write"),
  });
  const { format = "json" } = options;

  const responses: OpenApiResponses = {};
  for (const [status, kinds] of answersByStatus(classes)) {
    const headers = headersOf(status, classes);
    responses[status] = {
      description: statusName(status),
      ...Object.keys(headers).length > 0 && { headers },
      content: typeof format === "object"
        ? contentIn(format)
        : defaultContent(kinds, status, format),
    };
  }
  return responses;
}

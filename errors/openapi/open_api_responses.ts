import { isRecord, isString } from "../../internal/guards.ts";
import { oneOf, type Rule } from "../base/_rules.ts";
import { formatRule } from "../base/_format.ts";
import { isErrorStatus, statusName } from "../base/_status_names.ts";
import { isExposedByDefault, type Traits, traitsOf } from "../base/_traits.ts";
import type { ServerFormat } from "../base/types.ts";
import { checkOptions } from "../catalogue/_check_options.ts";
import {
  checkDeclaredClasses,
  type ErrorClasses,
} from "../catalogue/_given_classes.ts";
import { lineage, statusOf } from "../catalogue/_status_of.ts";
import { text } from "./_body_schema.ts";
import { type BodyWriter, JSON_BODIES } from "./_json_bodies.ts";
import type { JsonSchema } from "./_json_schema.ts";
import { zodBodies } from "./_zod_bodies.ts";
import { A_ZOD, appZod } from "./_zod_versions.ts";
import type { LibraryClass } from "../define/define_error_types.ts";
import type { ZodNamespace, ZodResponses } from "./zod_responses_types.ts";

export type { JsonSchema };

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
  /**
   * The error handler's `format`.
   *
   * @default {"json"}
   */
  format?: "json" | "problem" | "negotiate" | ServerFormat | undefined;
  /**
   * The description of each status's response.
   *
   * @default the name of the status
   */
  descriptions?: Readonly<Record<number, string>> | undefined;
}

type Content = OpenApiResponses[string]["content"];

const NAME = "openApiResponses";

const DESCRIPTIONS: Rule = [
  'an object of strings by status, such as { 404: "No such task" }',
  (it) =>
    isRecord(it) &&
    Object.entries(it).every(([status, description]) =>
      isErrorStatus(Number(status)) && isString(description)
    ),
];

/** The exposed classes of each status, and `undefined` where it has a hidden one. */
function classesByStatus(
  classes: ErrorClasses,
): Map<number, Set<Traits | undefined>> {
  const byStatus = new Map<number, Set<Traits | undefined>>();
  for (const type of Object.values(classes)) {
    const status = statusOf(type) ?? 500;
    const { disguise } = traitsOf(type)!;
    const traits = traitsOf(status === 404 && disguise ? disguise : type)!;
    const kinds = byStatus.get(status) ?? new Set();
    kinds.add(isExposedByDefault(traits, status) ? traits : undefined);
    byStatus.set(status, kinds);
  }
  return byStatus;
}

function contentOf(
  classes: Set<Traits | undefined>,
  status: number,
  options: OpenApiResponsesOptions & { framework?: "fastify" },
  bodies: BodyWriter,
): Content {
  const { format = "json", framework } = options;
  if (typeof format === "object") {
    const { schema = {}, schemas, contentType = "application/json" } = format;
    return {
      [contentType]: { schema: bodies.ofFormat(schemas?.[status] ?? schema) },
    };
  }
  const isFastifys = framework === "fastify" && options.format !== "json";
  const isAlone = classes.size === 1;
  const media = (isProblem: boolean): Content[string] => ({
    schema: bodies.ofKinds(
      [...classes].map((traits) => ({
        traits,
        status,
        isProblem,
        isFastifys,
        isAlone,
      })),
    ),
  });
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
 * The failed `responses` of a route of `@hono/zod-openapi`, to spread into
 * `createRoute()`. The schemas are built with the app's own Zod. Hono's client
 * then knows these errors, and `failWith()` accepts no other.
 *
 * @example
 * ```ts
 * import { NotFoundError, openApiResponses } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 * import { z } from "zod";
 *
 * const responses = openApiResponses({ NotFoundError }, {
 *   zod: z,
 *   descriptions: { 404: "No such task" },
 * });
 * assertEquals(responses[404].description, "No such task");
 * ```
 *
 * @throws {ArgumentInvalidError} If a key is not its class's name, or an option is wrong.
 */
export function openApiResponses<
  Classes extends Record<string, LibraryClass>,
  AppZod extends ZodNamespace,
  const Format extends OpenApiResponsesOptions["format"] = "json",
>(
  classes: Classes,
  options: Omit<OpenApiResponsesOptions, "format"> & {
    zod: AppZod;
    format?: Format | undefined;
  },
): ZodResponses<Classes, AppZod, Format>;
/** The failed `responses` for a route's `schema.response` on Fastify, with the default body of `fastifyErrors()`. */
export function openApiResponses(
  classes: ErrorClasses,
  options: OpenApiResponsesOptions & { framework: "fastify" },
): OpenApiResponses;
/**
 * The failed `responses` of an operation in OpenAPI 3.1, as JSON Schemas: one
 * entry for each status, with `oneOf` where two classes share one. Call it after
 * any setting that changes a status.
 *
 * @example
 * ```ts
 * import { NotFoundError, openApiResponses } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const responses = openApiResponses({ NotFoundError });
 * assertEquals(responses[404]?.description, "Not Found");
 * ```
 *
 * @throws {ArgumentInvalidError} If a key is not its class's name, or an option is wrong.
 */
export function openApiResponses(
  classes: ErrorClasses,
  options?: OpenApiResponsesOptions,
): OpenApiResponses;
export function openApiResponses(
  classes: ErrorClasses,
  options: OpenApiResponsesOptions & { zod?: unknown; framework?: "fastify" } =
    {},
): OpenApiResponses {
  checkDeclaredClasses(NAME, classes);
  checkOptions(NAME, options, {
    format: formatRule("write"),
    descriptions: DESCRIPTIONS,
    framework: oneOf("fastify"),
    zod: A_ZOD,
  });
  const { descriptions, zod } = options;
  const bodies = zod ? zodBodies(appZod(zod)!) : JSON_BODIES;

  const responses: OpenApiResponses = {};
  for (const [status, ofStatus] of classesByStatus(classes)) {
    const headers = headersOf(status, classes);
    responses[status] = {
      description: descriptions?.[status] ?? statusName(status),
      ...Object.keys(headers).length > 0 && { headers },
      content: contentOf(ofStatus, status, options, bodies),
    };
  }
  return responses;
}

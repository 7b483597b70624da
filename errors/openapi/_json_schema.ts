// JSON Schemas, as they must be inside an OpenAPI document.

import { attempt, peek } from "../../internal/attempt.ts";
import { isRecord, isString } from "../../internal/guards.ts";

/** A JSON Schema, as OpenAPI 3.1 has it. */
// deno-lint-ignore no-explicit-any -- it must fit every library's own type for one
export type JsonSchema = Record<string, any>;

type Schema = Record<string, unknown>;

/** The keywords that hold a schema or a list of them, and those that hold them by name. */
const HOLDS_SCHEMAS =
  /^(items|prefixItems|contains|(additional|unevaluated)(Items|Properties)|propertyNames|not|if|then|else|(all|any|one)Of)$/;
const HOLDS_NAMED = /^(properties|patternProperties|dependentSchemas)$/;

/** The keywords that only locate a schema, or hold the targets of references. */
const LOCATES_SCHEMAS = /^(\$schema|\$?id|\$defs|definitions)$/;

function mapValues(
  object: Schema,
  map: (value: unknown, key: string) => unknown,
): Schema {
  return Object.fromEntries(
    Object.entries(object).map(([key, it]) => [key, map(it, key)]),
  );
}

/** A copy of a schema, with each schema directly inside it mapped. */
function mapInner(schema: Schema, map: (inner: Schema) => Schema): Schema {
  const mapOne = (it: unknown): unknown => isRecord(it) ? map(it) : it;
  return mapValues(schema, (value, key) => {
    if (HOLDS_NAMED.test(key) && isRecord(value)) {
      return mapValues(value, mapOne);
    }
    if (!HOLDS_SCHEMAS.test(key)) return value;
    return Array.isArray(value) ? value.map(mapOne) : mapOne(value);
  });
}

function referredTo(root: Schema, reference: string): unknown {
  const steps = reference.split("/").slice(1).map((step) =>
    (attempt(() => decodeURIComponent(step)) ?? step).replaceAll("~1", "/")
      .replaceAll("~0", "~")
  );
  return reference.startsWith("#")
    ? steps.reduce<unknown>(peek, root)
    : undefined;
}

/**
 * A schema with its own references written out, since tools look for them from
 * the document's root. A recursive reference becomes `{}`.
 */
export function inlined(root: Schema, onCut?: () => void): Schema {
  const inline = (schema: Schema, above: string[]): Schema => {
    const { $ref, ...rest } = Object.fromEntries(
      Object.entries(schema).filter(([key]) => !LOCATES_SCHEMAS.test(key)),
    );
    const own = mapInner(rest, (it) => inline(it, above));
    if (!isString($ref)) return own;
    const target = referredTo(root, $ref);
    // It refers to something else, such as a component of the document.
    if (!isRecord(target)) return { $ref, ...own };
    if (!above.includes($ref)) {
      return { ...inline(target, [...above, $ref]), ...own };
    }
    onCut?.();
    return own;
  };
  return inline(root, []);
}

/** Whether a schema refers to itself, or to a part of itself from inside that part. */
export function isRecursive(root: Schema): boolean {
  let isCut = false;
  inlined(root, () => isCut = true);
  return isCut;
}

/** The JSON Schema of a Standard Schema, if its library can produce one. */
export function jsonSchemaOf(schema: object): Schema | undefined {
  const converters = peek(peek(schema, "~standard"), "jsonSchema") as
    | Record<"input" | "output", (options: object) => Schema>
    | undefined;
  const options = { target: "draft-2020-12" };
  return attempt(() => converters?.output(options)) ??
    attempt(() => converters?.input(options));
}

/** The keywords that OpenAPI 3.0 lacks. Without them a schema only accepts more. */
const UNKNOWN_TO_3_0 =
  /^(const|type|examples|prefixItems|contains|unevaluated\w+|propertyNames|patternProperties|dependent\w+|if|then|else|content(Encoding|MediaType)|exclusive\w+)$/;

/** A schema in the older dialect of OpenAPI 3.0. */
export function forOpenApi30(schema: Schema): Schema {
  return asOlder(mapInner(schema, forOpenApi30));
}

/** A schema that means the same in OpenAPI 3.0 and 3.1, which differ on `null`. */
export function forAnyOpenApi(schema: Schema): Schema {
  const inner = mapInner(schema, forAnyOpenApi);
  if (!Array.isArray(inner.type)) return asOlder(inner);
  return { anyOf: inner.type.map((type) => asOlder({ ...inner, type })) };
}

/** Rewrites one level of a schema for OpenAPI 3.0. */
function asOlder(schema: Schema): Schema {
  const older = Object.fromEntries(
    Object.entries(schema).filter(([key]) => !UNKNOWN_TO_3_0.test(key)),
  );
  if ("const" in schema) older.enum = [schema.const];
  if (schema.patternProperties) delete older.additionalProperties;

  const types = [schema.type ?? []].flat();
  const [type, ...others] = types.filter((it) => it !== "null");
  if (type && others.length === 0) older.type = type;
  if (older.type && types.includes("null")) older.nullable = true;
  if (types.length === 1 && !type) older.enum = [null];
  if (
    older.type === "array" && (!isRecord(older.items) || schema.prefixItems)
  ) older.items = {};
  return older;
}

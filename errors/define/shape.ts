import { isPlainObject, isRecord } from "../../internal/guards.ts";
import { put } from "../../internal/properties.ts";
import { mustBe } from "../base/_rules.ts";
import type { SchemaResult, StandardSchema } from "../base/standard_schema.ts";
import { refuse } from "../catalogue/_refuse.ts";
import { VENDOR } from "./_shape_keys.ts";

/**
 * A schema for details that needs no schema library. List every key of the type.
 * The schema keeps those keys, drops all others, and checks no value.
 *
 * @example
 * ```ts
 * import { shape, validate } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const Item = shape<{ sku: string }>({ sku: true });
 * assertEquals(validate(Item, { sku: "jigger", cost: 3 }), { sku: "jigger" });
 * ```
 *
 * @throws {ArgumentInvalidError} If a value in `listed` is not `true`.
 */
export function shape<Details extends object>(
  listed: { readonly [Key in keyof Details]-?: true },
): StandardSchema<Details> {
  if (
    !isPlainObject(listed) || Object.values(listed).some((it) => it !== true)
  ) {
    refuse("shape", "keys", mustBe("an object such as { sku: true }", listed));
  }
  const keys = Object.keys(listed);

  function pick(given: unknown): SchemaResult<Details> {
    if (!isRecord(given)) {
      return { issues: [{ message: "Expected an object" }] };
    }
    const value = {} as Details;
    for (const key of keys) {
      if (given[key] !== undefined) put(value, key, given[key]);
    }
    return { value };
  }

  const toJsonSchema = (): object => ({
    type: "object",
    properties: Object.fromEntries(keys.map((key) => [key, {}])),
  });
  const jsonSchema = { input: toJsonSchema, output: toJsonSchema };
  const standard = {
    version: 1,
    vendor: VENDOR,
    validate: pick,
    jsonSchema,
  } as const;
  const schema = { "~standard": standard, keys };
  return schema;
}

import { isThenable } from "../../internal/guards.ts";
import { mustBe } from "../base/_rules.ts";
import type { SchemaOutput, StandardSchema } from "../base/standard_schema.ts";
import { refuse } from "../catalogue/_refuse.ts";
import { ValidationError } from "../catalogue/validation.ts";
import { isStandardSchema, runSchema } from "./_details.ts";

/**
 * Validates `input` with any Standard Schema, and returns the typed output.
 *
 * @throws {ValidationError} With the issues, if `input` fails the schema.
 * @throws {ArgumentInvalidError} If the schema is async, or `input` is a promise.
 *
 * @example
 * ```ts
 * import { validate, ValidationError } from "@barback/kit/errors";
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { z } from "zod";
 *
 * const User = z.object({ age: z.number("Give a number") });
 * assertEquals(validate(User, { age: 7 }).age, 7);
 * assertThrows(() => validate(User, {}), ValidationError, "age: Give a number");
 * ```
 */
export function validate<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
): SchemaOutput<Schema> {
  if (!isStandardSchema(schema)) {
    refuse("validate", "schema", mustBe("a Standard Schema", schema));
  }
  // An object schema would reject a promise with a 422, and blame the client.
  if (isThenable(input)) {
    refuse("validate", "input", "is a promise", "Await it first.");
  }
  const result = runSchema(schema, input);
  if (!result) {
    refuse(
      "validate",
      "schema",
      "is async",
      "Await the schema yourself, and throw new ValidationError({ issues }).",
    );
  }
  if (result.issues) throw new ValidationError({ issues: result.issues });
  return result.value;
}

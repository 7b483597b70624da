// The bodies of `openApiResponses()`, as JSON Schemas.

import { isRecord } from "../../internal/guards.ts";
import { refuse } from "../catalogue/_refuse.ts";
import { type BodyKind, bodySchema } from "./_body_schema.ts";
import { isStandardSchema } from "../define/_details.ts";
import { inlined, type JsonSchema, jsonSchemaOf } from "./_json_schema.ts";

/** Writes the schema of a response's body in one schema language. */
export interface BodyWriter {
  /** The schema that accepts each of these kinds. */
  ofKinds(kinds: BodyKind[]): object;
  /** The schema that an app's own format gives. */
  ofFormat(schema: object): object;
}

export function formatJsonSchema(schema: object): JsonSchema {
  if (!isRecord(schema) && !isStandardSchema(schema)) {
    refuse("openApiResponses", "format", "has a schema that is not an object");
  }
  const json = isStandardSchema(schema) ? jsonSchemaOf(schema) : schema;
  if (!json) {
    refuse(
      "openApiResponses",
      "format",
      "has a schema that offers no JSON Schema",
      "Convert it, and give the result.",
    );
  }
  return inlined(json as JsonSchema);
}

export const JSON_BODIES: BodyWriter = {
  ofKinds(kinds) {
    const schemas = kinds.map(bodySchema);
    return schemas.length === 1 ? schemas[0]! : { oneOf: schemas };
  },
  ofFormat: formatJsonSchema,
};

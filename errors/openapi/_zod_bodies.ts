// The bodies of `openApiResponses()`, as schemas of the app's own Zod.

import { type BodyKind, bodySchema } from "./_body_schema.ts";
import { type BodyWriter, formatJsonSchema } from "./_json_bodies.ts";
import { forAnyOpenApi, type JsonSchema } from "./_json_schema.ts";
import type { AppZod, ZodSchema } from "./_zod_versions.ts";

/** A member of a body. The JSON Schema of an object goes into the document as it is. */
function memberSchema(zod: AppZod, schema: JsonSchema): ZodSchema {
  const { z, annotate, anyObject } = zod;
  if ("const" in schema) return z.literal(schema.const);
  if (Array.isArray(schema.type)) {
    return z.union(schema.type.map((type) => memberSchema(zod, { type })));
  }
  if (schema.type === "string") return z.string();
  if (schema.type === "number") return z.number();
  if (schema.type === "array") return z.array(memberSchema(zod, schema.items));
  return annotate(anyObject(), { type: "object", ...forAnyOpenApi(schema) });
}

/** A Zod schema is used as it is if it can be, with its examples and its component's name. */
function detailsSchema(
  zod: AppZod,
  schema: object,
  fallback: JsonSchema,
): ZodSchema {
  const json = zod.owns(schema) ? zod.substituteFor(schema) : fallback;
  return json ? memberSchema(zod, json) : schema as ZodSchema;
}

function kindSchema(zod: AppZod, kind: BodyKind): ZodSchema {
  const { traits } = kind;
  const { properties, required } = bodySchema(kind);
  const details = traits?.contract?.details?.schema;
  const shape: Record<string, ZodSchema> = {};
  for (const [key, json] of Object.entries<JsonSchema>(properties)) {
    const member = key === "details"
      ? detailsSchema(zod, details!, json)
      : memberSchema(zod, json);
    const isRequired = key === "name" || required.includes(key);
    shape[key] = isRequired ? member : member.optional();
  }
  const body = zod.z.object(shape);
  return traits ? zod.annotate(body, { title: traits.name }) : body;
}

export function zodBodies(zod: AppZod): BodyWriter {
  return {
    ofKinds(kinds) {
      const schemas = kinds.map((kind) => kindSchema(zod, kind));
      return schemas.length === 1 ? schemas[0]! : zod.z.union(schemas);
    },
    // zod-openapi copies a JSON Schema into the document.
    ofFormat: (schema) =>
      zod.owns(schema) ? schema : forAnyOpenApi(formatJsonSchema(schema)),
  };
}

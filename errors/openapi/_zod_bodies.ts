// The bodies of `openApiResponses()`, as schemas of the app's own Zod.

import { attempt, peek } from "../../internal/attempt.ts";
import { isFunction } from "../../internal/guards.ts";
import type { Rule } from "../base/_rules.ts";
import { type BodyKind, bodySchema } from "./_body_schema.ts";
import { type BodyWriter, formatJsonSchema } from "./_json_bodies.ts";
import {
  forAnyOpenApi,
  inlined,
  isRecursive,
  type JsonSchema,
} from "./_json_schema.ts";

interface ZodSchema {
  optional(): ZodSchema;
  meta(metadata: object): ZodSchema;
}

/** The part of Zod 4 that is called. */
export interface Zod {
  object(shape: Record<string, ZodSchema>): ZodSchema;
  looseObject(shape: object): ZodSchema;
  array(item: ZodSchema): ZodSchema;
  union(options: ZodSchema[]): ZodSchema;
  literal(value: unknown): ZodSchema;
  string(): ZodSchema;
  number(): ZodSchema;
  toJSONSchema(schema: object, options: object): JsonSchema;
}

export const ZOD_4: Rule = [
  "the z of Zod 4, and not of zod/mini",
  (z) => attempt(() => isFunction((z as Zod).looseObject({}).meta)) === true,
];

/** A member of a body. The JSON Schema of an object goes into the document as it is. */
function memberSchema(z: Zod, schema: JsonSchema): ZodSchema {
  if ("const" in schema) return z.literal(schema.const);
  if (Array.isArray(schema.type)) {
    return z.union(schema.type.map((type) => memberSchema(z, { type })));
  }
  if (schema.type === "string") return z.string();
  if (schema.type === "number") return z.number();
  if (schema.type === "array") return z.array(memberSchema(z, schema.items));
  return z.looseObject({}).meta({ type: "object", ...forAnyOpenApi(schema) });
}

/** What a Zod schema is as JSON Schema. Zod 4.0 has only this way to say. */
function jsonSchemaOfZod(z: Zod, schema: object): JsonSchema | undefined {
  if (!peek(schema, "_zod")) return undefined;
  return attempt(() => z.toJSONSchema(schema, { unrepresentable: "any" })) ??
    {};
}

/**
 * A Zod schema is used as it is, with its examples and its component's name.
 * zod-openapi cannot write out a recursive one that has no such name.
 */
function detailsSchema(
  z: Zod,
  schema: object,
  fallback: JsonSchema,
): ZodSchema {
  const json = jsonSchemaOfZod(z, schema);
  if (!json) return memberSchema(z, fallback);
  const isUsable = !isRecursive(json) && isFunction(peek(schema, "meta"));
  return isUsable ? schema as ZodSchema : memberSchema(z, inlined(json));
}

function kindSchema(z: Zod, kind: BodyKind): ZodSchema {
  const { traits } = kind;
  const { properties, required } = bodySchema(kind);
  const details = traits?.contract?.details?.schema;
  const shape: Record<string, ZodSchema> = {};
  for (const [key, json] of Object.entries<JsonSchema>(properties)) {
    const member = key === "details"
      ? detailsSchema(z, details!, json)
      : memberSchema(z, json);
    const isRequired = key === "name" || required.includes(key);
    shape[key] = isRequired ? member : member.optional();
  }
  const body = z.object(shape);
  return traits ? body.meta({ title: traits.name }) : body;
}

export function zodBodies(z: Zod): BodyWriter {
  return {
    ofKinds(kinds) {
      const schemas = kinds.map((kind) => kindSchema(z, kind));
      return schemas.length === 1 ? schemas[0]! : z.union(schemas);
    },
    // zod-openapi copies a JSON Schema into the document.
    ofFormat: (schema) =>
      peek(schema, "_zod") ? schema : forAnyOpenApi(formatJsonSchema(schema)),
  };
}

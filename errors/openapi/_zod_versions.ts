// What differs between Zod 3 and Zod 4.

import { attempt, peek } from "../../internal/attempt.ts";
import { isFunction, isObject, isString } from "../../internal/guards.ts";
import type { Rule } from "../base/_rules.ts";
import { inlined, isRecursive, type JsonSchema } from "./_json_schema.ts";

export interface ZodSchema {
  optional(): ZodSchema;
  /** Of Zod 4. */
  meta(metadata: object): ZodSchema;
  /** Of Zod 3, once zod-openapi has added it. */
  openapi?(metadata: object): ZodSchema;
}

/** The part of Zod that is called. */
export interface Zod {
  object(
    shape: Record<string, ZodSchema>,
  ): ZodSchema & { passthrough(): ZodSchema };
  array(item: ZodSchema): ZodSchema;
  union(options: ZodSchema[]): ZodSchema;
  literal(value: unknown): ZodSchema;
  string(): ZodSchema;
  number(): ZodSchema;
  /** Of Zod 4. */
  looseObject(shape: object): ZodSchema;
  /** Of Zod 4. */
  toJSONSchema(schema: object, options: object): JsonSchema;
}

/** The app's Zod, with what each version does in its own way. */
export interface AppZod {
  z: Zod;
  /** Whether a schema is one of this version. */
  owns(schema: unknown): boolean;
  /** An object with any keys. */
  anyObject(): ZodSchema;
  /** A schema with more keywords for the document. */
  annotate(schema: ZodSchema, keywords: object): ZodSchema;
  /** The JSON Schema to use in place of an own schema that zod-openapi cannot write out. */
  substituteFor(schema: object): JsonSchema | undefined;
}

function isOfZod4(schema: unknown): boolean {
  return isObject(peek(schema, "_zod"));
}

function zod4(z: Zod): AppZod {
  return {
    z,
    owns: isOfZod4,
    anyObject: () => z.looseObject({}),
    annotate: (schema, keywords) => schema.meta(keywords),
    substituteFor(schema) {
      // Zod 4.0 has only this way to give a JSON Schema.
      const json =
        attempt(() => z.toJSONSchema(schema, { unrepresentable: "any" })) ?? {};
      const isMini = !isFunction(peek(schema, "meta"));
      return isMini || isRecursive(json) ? inlined(json) : undefined;
    },
  };
}

function zod3TypeOf(schema: unknown): unknown {
  return peek(peek(schema, "_def"), "typeName");
}

function isOfZod3(schema: unknown): boolean {
  return isString(zod3TypeOf(schema));
}

/** The types of Zod 3 that zod-openapi can write. Any other, as `z.lazy()`, fails its whole document. */
const WRITABLE =
  /^Zod(Any|Array|Boolean|Branded|Default|(Discriminated)?Union|Effects|(Native)?Enum|Intersection|Literal|Null|Nullable|Number|Object|Optional|Pipeline|Readonly|Record|String|Tuple|Unknown)$/;

/** The schemas directly inside a schema of Zod 3. */
function innerSchemas(schema: unknown): unknown[] {
  const { catchall, ...definition } = peek(schema, "_def") as Record<
    string,
    unknown
  >;
  const members = Object.values(peek(schema, "shape") ?? {});
  // An object with no catchall has `z.never()` in its place.
  if (zod3TypeOf(catchall) !== "ZodNever") members.push(catchall);
  return [...members, ...Object.values(definition).flat()].filter(isOfZod3);
}

function isWritable(schema: unknown, outer: unknown[] = []): boolean {
  return WRITABLE.test(String(zod3TypeOf(schema))) && !outer.includes(schema) &&
    innerSchemas(schema).every((it) => isWritable(it, [...outer, schema]));
}

function zod3(z: Zod): AppZod {
  return {
    z,
    owns: isOfZod3,
    anyObject: () => z.object({}).passthrough(),
    annotate: (schema, keywords) => schema.openapi?.(keywords) ?? schema,
    substituteFor: (schema) =>
      isWritable(schema) ? undefined : { type: "object" },
  };
}

/** The version of a `z`, if it is one that can be used. */
export function appZod(z: unknown): AppZod | undefined {
  const schema = attempt(() => (z as Zod).string());
  if (isOfZod3(schema)) return zod3(z as Zod);
  const isClassic = isOfZod4(schema) && isFunction(peek(schema, "meta"));
  return isClassic ? zod4(z as Zod) : undefined;
}

export const A_ZOD: Rule = [
  "the z of Zod 4 or 3, and not of zod/mini",
  (z) => appZod(z) !== undefined,
];

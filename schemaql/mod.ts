/**
 * A folder of type definitions as a GraphQL API: its SDL, with an `Input` twin
 * of each type, its resolvers, and their TypeScript types with no generator.
 *
 * ```ts
 * import { schemaQL } from "@barback/kit/schemaql";
 * import { assert } from "@std/assert";
 * import { buildSchema } from "graphql";
 *
 * const User = { model: "{ name: String! // what to call them\n}" };
 * assert(buildSchema(schemaQL({ User })).getType("InputUser"));
 * ```
 *
 * @module
 */

export * from "./define_config.ts";
export * from "./define_type.ts";
export type { Complete } from "./inference/complete.ts";
export type { Infer } from "./inference/infer.ts";
export type { Introspection } from "./inference/introspection.ts";
export type { InferOptions } from "./inference/options.ts";
export type * from "./inference/resolvers.ts";
export * from "./schema_config.ts";
export * from "./schemaql.ts";
export * from "./schemaql_error.ts";
export type * from "./model/types.ts";

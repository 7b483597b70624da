/**
 * A GraphQL API from SDL or from a folder of type definitions: the schema, its
 * resolvers, and their TypeScript types. For `.graphql` files, `barback codegen`
 * writes the types.
 *
 * ```ts
 * import type { Complete } from "@barback/kit/schemaql";
 * import { createSchema } from "graphql-yoga";
 *
 * const typeDefs = "type Query { twice(n: Int!): Int! }";
 * const resolvers = {
 *   Query: { twice: (_, { n }) => n * 2 },
 * } satisfies Complete<typeof typeDefs>;
 *
 * createSchema({ typeDefs, resolvers });
 * ```
 *
 * @module
 */

export * from "./define_config.ts";
export * from "./define_type.ts";
export type { Complete } from "./inference/complete/complete.ts";
export type { Infer } from "./inference/schema/infer.ts";
export type { Introspection } from "./inference/schema/introspection.ts";
export type { InferOptions } from "./inference/schema/options.ts";
export type {
  Resolver,
  Subscriber,
} from "./inference/resolvers/_field_resolvers.ts";
export type { ScalarResolvers } from "./inference/resolvers/_resolver_map.ts";
export type { Resolvers } from "./inference/resolvers/resolvers.ts";
export * from "./schema_config.ts";
export * from "./schemaql.ts";
export * from "./schemaql_error.ts";
export type * from "./model/types.ts";
export type {
  IsComplete,
  IsCompleteOptions,
} from "./inference/complete/is_complete.ts";
export type { Codegen } from "./codegen/types.ts";

/**
 * GraphQL SDL from one definition per type, with an `Input` twin of each and
 * descriptions from comments.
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

export * from "./schemaql.ts";
export * from "./schemaql_error.ts";
export type * from "./types.ts";

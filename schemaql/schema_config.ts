import { refuse } from "../errors/internal.ts";
import { compileOrThrow } from "./_compile_or_throw.ts";
import type { SchemaQLOptions } from "./model/types.ts";

/**
 * The argument of graphql-yoga's `createSchema`, of `makeExecutableSchema` and of
 * Apollo Server.
 */
export interface SchemaConfig {
  /** The SDL, as `schemaQL()` gives it. */
  typeDefs: string;
  /** The resolvers, by type. */
  // deno-lint-ignore no-explicit-any -- each server has a type of its own for these
  resolvers: Record<string, any>;
}

/**
 * Builds the SDL and the resolver map of a tree, for a GraphQL server. A type's
 * resolvers come from the file `X.resolvers.*` beside `X.*`, or from the
 * `resolvers` key of its definition.
 *
 * @throws {SchemaQLError} With every error in the schema and its resolvers.
 * @throws {ArgumentInvalidError} If the tree has no type, or an option is invalid.
 *
 * @example
 * ```ts
 * import { schemaConfig } from "@barback/kit/schemaql";
 * import { assertEquals } from "@std/assert";
 * import { createSchema, createYoga } from "graphql-yoga";
 *
 * const config = schemaConfig({
 *   "schema.config": { strict: true },
 *   "Query": { model: "{ hello: String }" },
 *   "Query.resolvers": { hello: () => "world" },
 * });
 * const yoga = createYoga({ schema: createSchema(config) });
 *
 * const response = await yoga.fetch("http://localhost/graphql?query={hello}");
 * assertEquals(await response.json(), { data: { hello: "world" } });
 * ```
 */
export function schemaConfig(
  tree: object,
  options: SchemaQLOptions = {},
): SchemaConfig {
  const { sdl, resolvers, hasType } = compileOrThrow(
    "schemaConfig",
    tree,
    options,
  );
  if (!hasType) {
    refuse(
      "schemaConfig",
      "tree",
      "has no type",
      "Files of plain SDL are loaded only if 'graphql' is among the extensions.",
    );
  }
  return { typeDefs: sdl, resolvers };
}

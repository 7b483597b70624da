import { refuse } from "../errors/internal.ts";
import { compileOrThrow } from "./_compile_or_throw.ts";
import type { SchemaQLOptions } from "./model/types.ts";

/** What graphql-yoga's `createSchema`, `makeExecutableSchema` and Apollo Server take. */
export interface SchemaConfig {
  /** The SDL, as `schemaQL()` gives it. */
  typeDefs: string;
  /** The resolvers, by type. */
  // deno-lint-ignore no-explicit-any -- each server has a type of its own for these
  resolvers: Record<string, any>;
}

/**
 * The SDL of a tree and its resolvers, for a server. Those of a type are the
 * value of `X.resolvers.*` beside `X.*`, or the `resolvers` of its definition.
 *
 * @throws {SchemaQLError} With every fault that was found, in resolvers too.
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

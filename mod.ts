/**
 * Five small modules for building services: typed errors, error handlers, mixin
 * layers, `deepRequire` and `promisify`, and a GraphQL schema builder.
 *
 * This entry holds them all, and so needs `graphql`. Each is also an entry of
 * its own, such as `@barback/kit/errors`. On Deno with graphql 16, this entry needs
 * `--allow-env=NODE_ENV`, because graphql reads that variable. Its `resultOf` and
 * `matchError` are those of `@barback/kit/errors`, and not of `@barback/kit/client`.
 *
 * ```ts
 * import { NotFoundError, toProblemDetails } from "@barback/kit";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NotFoundError({ resource: "user" });
 * assertEquals(toProblemDetails(error).detail, "User not found.");
 * ```
 *
 * @module
 */

export * from "./errors/mod.ts";
export * from "./middleware/mod.ts";
export * from "./mixins/mod.ts";
export * from "./schemaql/mod.ts";
export * from "./utils/mod.ts";

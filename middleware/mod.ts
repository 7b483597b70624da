/**
 * Turns whatever is thrown into a safe response, for Hono, plain fetch handlers
 * and GraphQL. The handler for Express is in `@barback/kit/middleware/express`.
 *
 * ```ts
 * import { NotFoundError } from "@barback/kit/errors";
 * import { withErrorHandler } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 *
 * const app = new Hono().use(withErrorHandler()).get("/", () => {
 *   throw new NotFoundError();
 * });
 * assertEquals((await app.request("/")).status, 404);
 * ```
 *
 * @module
 */

export type { FormattedGraphQLError } from "./graphql/_graphql_call.ts";
export * from "./fetch/catch_errors.ts";
export * from "./fetch/error_response.ts";
export * from "./hono/describe_errors.ts";
export type * from "./hono/declared_types.ts";
export type { HonoContext } from "./hono/any_hono.ts";
export * from "./hono/catch_stream_errors.ts";
export * from "./hono/error_handler.ts";
export * from "./hono/fail_with.ts";
export * from "./graphql/format_graphql_error.ts";
export * from "./graphql/graphql_error_handler.ts";
export * from "./hono/not_found_handler.ts";
export type * from "./hono/options.ts";
export * from "./hono/throws.ts";
export type * from "./report/types.ts";
export * from "./hono/with_error_handler.ts";
export * from "./yoga/yoga_error_handler.ts";

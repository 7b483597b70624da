/**
 * Turns whatever is thrown into a safe response and a redacted log entry, on Hono,
 * Express, Fastify, NestJS, fetch handlers, GraphQL Yoga and Apollo Server.
 *
 * ```ts
 * import { NotFoundError } from "@barback/kit/errors";
 * import { honoErrors } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 *
 * const app = new Hono().onError(honoErrors()).get("/", () => {
 *   throw new NotFoundError();
 * });
 * assertEquals((await app.request("/")).status, 404);
 * ```
 *
 * @module
 */

export type { FormattedGraphQLError } from "./graphql/_graphql_call.ts";
export { mapDuplicateKey } from "../errors/internal.ts";
export type * from "./report/error_policy.ts";
export * from "./apollo/apollo_errors.ts";
export * from "./express/express_errors.ts";
export * from "./fastify/fastify_errors.ts";
export * from "./fetch/fetch_errors.ts";
export * from "./fetch/to_error_response.ts";
export * from "./hono/hono_errors.ts";
export * from "./nest/nest_errors.ts";
export * from "./yoga/yoga_errors.ts";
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

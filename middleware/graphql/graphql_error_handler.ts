import { checkOptions } from "../../errors/internal.ts";
import { peek } from "../../internal/attempt.ts";
import { classesOf } from "../../internal/classes.ts";
import { type FormattedGraphQLError, replyToCall } from "./_graphql_call.ts";
import { COMMON_RULES } from "../report/_options.ts";
import { optionsSettings } from "./_settings.ts";
import type { CommonHandlerOptions } from "../report/types.ts";

/** One function for each server's hook. */
export interface GraphQLErrorHandler {
  /** As graphql-http's `formatError`, or over the `errors` of a result. */
  <E extends Error & { extensions: object }>(error: E): E;
  /** As Apollo Server's `formatError`. */
  <Formatted extends FormattedGraphQLError>(
    formatted: Formatted & { stack?: never },
    error: unknown,
  ): Formatted;
  /** As graphql-yoga's `maskError`. */
  (error: unknown, message?: string): Error;
}

/** All that graphql-http says of a malformed request, each as a plain `Error`. */
const MALFORMED_REQUEST: readonly unknown[] = [
  "Unparsable URL",
  "Missing body",
  "Unparsable JSON body",
  "JSON body must be an object",
  "Missing query",
  "Invalid query",
  "Invalid variables",
  "Invalid operationName",
  "Invalid extensions",
];

function isMalformedRequest(error: unknown, second: unknown): boolean {
  return second === undefined && classesOf(error).length === 1 &&
    MALFORMED_REQUEST.includes(peek(error, "message"));
}

/**
 * One function for Apollo Server's and graphql-http's `formatError`, and for
 * graphql-yoga's `maskError`. It responds as `formatGraphQLError()` does, adds the
 * `name` and `retryAfter` of an exposed library error, and logs as the other
 * handlers do.
 *
 * In new code, use `apolloErrors()` or `yogaErrors()`, which are always strict.
 *
 * @throws {ArgumentInvalidError} If an option is unknown or wrong.
 *
 * @example
 * ```ts
 * import { NotFoundError } from "@barback/kit/errors";
 * import { graphqlErrorHandler } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { buildSchema, graphql } from "graphql";
 *
 * const { errors } = await graphql({
 *   schema: buildSchema("type Query { user: String }"),
 *   source: "{ user }",
 *   rootValue: { user: () => Promise.reject(new NotFoundError()) },
 * });
 * const formatError = graphqlErrorHandler({ strict: true });
 * assertEquals(formatError(errors![0]!).extensions.name, "NotFoundError");
 * ```
 */
export function graphqlErrorHandler(
  options: CommonHandlerOptions<undefined> & { strict: true },
): GraphQLErrorHandler;
/**
 * Without `strict`.
 *
 * @deprecated Use `apolloErrors()` or `yogaErrors()`. Without `strict: true`, another library's message can reach the client.
 */
export function graphqlErrorHandler(
  options?: CommonHandlerOptions<undefined>,
): GraphQLErrorHandler;
export function graphqlErrorHandler(
  options: CommonHandlerOptions<undefined> = {},
): GraphQLErrorHandler {
  checkOptions("graphqlErrorHandler", options, COMMON_RULES);
  const settings = optionsSettings(options);
  const handler = (first: unknown, second?: unknown): unknown =>
    isMalformedRequest(first, second)
      ? first
      : replyToCall(first, second, settings);
  return handler as GraphQLErrorHandler;
}

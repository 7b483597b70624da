import { checkOptions } from "../../errors/internal.ts";
import { isObject } from "../../internal/guards.ts";
import {
  type FormattedGraphQLError,
  isApolloCall,
  replyToCall,
} from "./_graphql_call.ts";
import { COMMON_RULES } from "../report/_options.ts";

/** The options of {@linkcode formatGraphQLError}. */
export interface FormatGraphQLErrorOptions {
  /**
   * Recommended. As the handlers' option, but with no `errorId`, since nothing is logged.
   *
   * @default {false}
   */
  strict?: boolean | undefined;
  /**
   * As the handlers' option. A function gets what the resolver threw.
   *
   * @default each error decides
   */
  expose?: boolean | ((error: unknown) => boolean | undefined) | undefined;
}

/**
 * Applies the handlers' policy to a GraphQL error. It keeps `path` and
 * `locations`, and sets `extensions.code` and `extensions.status`.
 *
 * Syntax and validation errors pass, and so does a `GraphQLError` that a resolver
 * throws with an `extensions.code`. It does not log. In new code, use
 * `apolloErrors()` or `yogaErrors()`, which do.
 *
 * @throws {ArgumentInvalidError} If an option is unknown or wrong.
 *
 * @example
 * ```ts
 * import { formatGraphQLError } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { NotFoundError } from "@barback/kit/errors";
 * import { buildSchema, graphql } from "graphql";
 *
 * const { errors } = await graphql({
 *   schema: buildSchema("type Query { user: String }"),
 *   source: "{ user }",
 *   rootValue: { user: () => Promise.reject(new NotFoundError()) },
 * });
 * const { extensions } = formatGraphQLError(errors![0]!, { strict: true });
 * assertEquals({ ...extensions }, { code: "NOT_FOUND", status: 404 });
 * ```
 */
export function formatGraphQLError<E extends Error & { extensions: object }>(
  error: E,
  options?: FormatGraphQLErrorOptions,
): E;
/** As Apollo Server's `formatError`. */
export function formatGraphQLError<Formatted extends FormattedGraphQLError>(
  formatted: Formatted & { stack?: never },
  error: unknown,
): Formatted;
/** Takes any thrown value. As graphql-yoga's `maskError`, it gets a message second. */
export function formatGraphQLError(
  error: unknown,
  options?: FormatGraphQLErrorOptions | string,
): Error;
export function formatGraphQLError(first: unknown, second?: unknown): unknown {
  // Anything else is an argument of the caller's, such as the index from `map`.
  const hasOptions = isObject(second) && !isApolloCall(first, second);
  const options = hasOptions ? second : {};
  const { strict, expose } = COMMON_RULES;
  checkOptions("formatGraphQLError", options, { strict, expose });
  return replyToCall(first, second, {
    options: { ...options, errorId: false },
  });
}

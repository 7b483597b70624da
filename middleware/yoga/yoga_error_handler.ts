import { checkOptions } from "../../errors/internal.ts";
import { optionsSettings } from "../graphql/_settings.ts";
import { COMMON_RULES } from "../report/_options.ts";
import type { CommonHandlerOptions } from "../report/types.ts";
import { yogaPlugin } from "./_plugin.ts";

/** A graphql-yoga plugin. Its hooks are Yoga's to call. */
export type YogaPlugin = Record<never, never>;

/** The part of Yoga's context that every server has. */
export interface YogaContext {
  /** The HTTP request. */
  request: Request;
}

/**
 * A graphql-yoga plugin that needs nothing beside it, with Yoga's own masking
 * left on. It responds and logs as `graphqlErrorHandler()` does, and also sees
 * what a scalar throws on a literal, which never reaches `maskError`. Under
 * `strict` it sends a `GraphQLError` that a resolver threw.
 *
 * In new code, use `yogaErrors()`, which is always strict.
 *
 * @typeParam Context What the callbacks get: Yoga's context, as far as it is built.
 * @throws {ArgumentInvalidError} If an option is unknown or wrong.
 *
 * @example
 * ```ts
 * import { UnauthorizedError } from "@barback/kit/errors";
 * import { yogaErrorHandler } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { createSchema, createYoga } from "graphql-yoga";
 *
 * const yoga = createYoga({
 *   schema: createSchema({ typeDefs: "type Query { me: String }" }),
 *   context: () => Promise.reject(new UnauthorizedError()),
 *   plugins: [yogaErrorHandler({ strict: true })],
 * });
 * assertEquals((await yoga.fetch("http://localhost/graphql?query={me}")).status, 401);
 * ```
 */
export function yogaErrorHandler<Context = YogaContext>(
  options: CommonHandlerOptions<Context> = {},
): YogaPlugin {
  checkOptions("yogaErrorHandler", options, COMMON_RULES);

  return yogaPlugin(optionsSettings(options));
}

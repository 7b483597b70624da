import { policySettings } from "../graphql/_settings.ts";
import { checkPolicy } from "../report/_policy.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";
import { yogaPlugin } from "./_plugin.ts";
import type { YogaContext, YogaPlugin } from "./yoga_error_handler.ts";

/**
 * The plugin for GraphQL Yoga. Whatever a resolver, `context` or another plugin
 * throws becomes a safe error and a redacted log entry. It may stand anywhere in
 * the list, and Yoga's own masking may stay on.
 *
 * @typeParam Context What the callbacks get: Yoga's context, as far as it is built.
 * @throws {ArgumentInvalidError} If an option is wrong.
 *
 * @example
 * ```ts
 * import { UnauthorizedError } from "@barback/kit/errors";
 * import { yogaErrors } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { createSchema, createYoga } from "graphql-yoga";
 *
 * const yoga = createYoga({
 *   schema: createSchema({ typeDefs: "type Query { me: String }" }),
 *   context: () => Promise.reject(new UnauthorizedError()),
 *   plugins: [yogaErrors()],
 * });
 * assertEquals((await yoga.fetch("http://localhost/graphql?query={me}")).status, 401);
 * ```
 */
export function yogaErrors<Context = YogaContext>(
  policy: ErrorPolicy<Context> = {},
): YogaPlugin {
  return yogaPlugin(policySettings(checkPolicy("yogaErrors", policy)), true);
}

import { peek } from "../../internal/attempt.ts";
import { isFunction } from "../../internal/guards.ts";
import { discloseIncident } from "../report/_incident.ts";
import { checkPolicy } from "../report/_policy.ts";
import { policyReporter } from "../report/_policy_log.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";
import { httpFilter } from "./_http.ts";
import { resolverFilter } from "./_resolver.ts";

/**
 * An exception filter for NestJS 10 and later, on Express and on Fastify.
 * Whatever a controller or a middleware throws becomes a safe
 * response with NestJS's body, and a redacted log entry. An `HttpException`
 * below 500 keeps its own body. A microservice's error is left to NestJS.
 *
 * NestJS gives a filter only some errors of GraphQL, and none of `@ResolveField`. So also
 * spread `apolloErrors()` into the options of `GraphQLModule`, or add `yogaErrors()`.
 *
 * NestJS tries the last filter first, and this one catches everything. So list
 * it before your other filters, as in `app.useGlobalFilters(nestErrors(), mine)`.
 *
 * @typeParam Context What the callbacks get: the request, or a resolver's or a microservice's context.
 * @throws {ArgumentInvalidError} If an option is wrong.
 */
export function nestErrors<Context = unknown>(
  policy: ErrorPolicy<Context> = {},
): {
  /** NestJS calls this with an error and its `ArgumentsHost`. */
  catch(
    exception: unknown,
    host: { getType(): string; getArgs(): unknown[] },
  ): unknown;
} {
  const checked = checkPolicy("nestErrors", policy);
  const onHttp = httpFilter(checked);
  const onResolver = resolverFilter(checked);
  const reporter = policyReporter(checked);

  /** A microservice needs an `Observable`, which only NestJS can make. It does so, and logs, if the filter returns nothing. */
  function onMessage(thrown: unknown, context: Context, type: string): void {
    const isDeliberate = isFunction(peek(thrown, "getError"));
    const isLoggedByNest = type === "rpc" && reporter.isDefault;
    if (isDeliberate || isLoggedByNest) return;
    const incident = { thrown, context, isBug: true };
    const options = { ...checked, errorId: false };
    reporter.report(incident, discloseIncident(incident, options));
  }

  return {
    catch(thrown, host): unknown {
      const [first, second, third, fourth] = host.getArgs() as never[];
      const type = host.getType();
      if (type === "http") return onHttp(thrown, first!, second!);
      if (type === "graphql") return onResolver(thrown, third!, fourth);
      return onMessage(thrown, second!, type);
    },
  };
}

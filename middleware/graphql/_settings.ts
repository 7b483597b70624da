// What differs between the GraphQL handlers: their options and their log.

import { FieldErrorLog } from "../report/_field_error_log.ts";
import type { Incident, Options } from "../report/_incident.ts";
import { applyMappers } from "../report/_map_error.ts";
import type { StrictPolicy } from "../report/_policy.ts";
import { policyReporter } from "../report/_policy_log.ts";
import { withErrorReporter } from "../report/_with_error.ts";
import type { CommonHandlerOptions } from "../report/types.ts";

/** How a caller wants its errors handled. */
export interface GraphQLSettings<Context> {
  options: Options<Context>;
  /** A handler's log. `formatGraphQLError()` has none, and names only defined errors. */
  log?: FieldErrorLog<Context>;
  /** Applies a policy's `mapError`. */
  map?(incident: Incident<Context>): Incident<Context>;
  /** Whether the log hears of errors that are sent unchanged, as a policy's `log` does. */
  logsPassed?: boolean;
}

export function optionsSettings<Context>(
  options: CommonHandlerOptions<Context>,
): GraphQLSettings<Context> {
  return { options, log: new FieldErrorLog(withErrorReporter(options)) };
}

export function policySettings<Context>(
  policy: StrictPolicy<Context>,
): GraphQLSettings<Context> {
  const reporter = policyReporter(policy);
  return {
    options: policy,
    log: new FieldErrorLog(reporter),
    map: (incident) => applyMappers(incident, policy),
    logsPassed: !reporter.isDefault,
  };
}

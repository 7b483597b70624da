// Decides what a GraphQL client gets in place of an error, for any server.

import { type Disclosure, graphqlCodeFor } from "../../errors/internal.ts";
import { BadRequestError } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { discloseIncident, type Incident } from "../report/_incident.ts";
import type { FailedRequest } from "../report/error_policy.ts";
import { clientErrorsAsOne } from "./_aggregate.ts";
import { discloseBadInput, withoutInput } from "./_bad_input.ts";
import {
  type GraphQLErrorLike,
  isGraphQLError,
  isStandIn,
  originalOf,
} from "./_graphql_error.ts";
import { isAboutArgument, isAboutInput, isPublic } from "./_is_public.ts";
import { reportPassed } from "./_report_passed.ts";
import type { GraphQLSettings } from "./_settings.ts";
import { isTooDeep, tooDeepError } from "./_too_deep.ts";

/** What stands in for an error. */
export interface GraphQLReply {
  message: string;
  extensions: object;
  /** The status and headers of the response, if the whole request has failed. */
  http: { status: number; headers: Record<string, string> } | undefined;
}

/** The `Retry-After` of a response: a number of seconds, or a date as text. */
function retryAfterIn(
  headers: Disclosure["headers"],
): number | string | undefined {
  const wait = new Headers(headers).get("retry-after");
  if (wait === null) return undefined;
  return /^\d+$/.test(wait) ? Number(wait) : wait;
}

function extensionsOf(
  { problem, headers, isDefined }: Disclosure,
  isHandler: boolean,
): object {
  const { status, name, ancestry, errors, details, errorId, debug } = problem;
  const all = {
    code: isDefined ? problem.code : graphqlCodeFor(status),
    status,
    name: isDefined || isHandler ? name : undefined,
    ancestry,
    errors,
    details,
    retryAfter: isHandler && name ? retryAfterIn(headers) : undefined,
    errorId,
    debug,
  };
  return Object.fromEntries(
    Object.entries(all).filter(([, value]) => value !== undefined),
  );
}

/** Decides what a client may see of an error, and has a handler report it. */
function discloseAndReport<Context>(
  error: unknown,
  incident: Incident<Context>,
  { options, log }: GraphQLSettings<Context>,
): Disclosure {
  const decide = (it: Incident<Context>): Disclosure =>
    discloseIncident(it, options);
  // NestJS's filter gets an error before graphql has given it a path.
  const path = peek(error, "path") ?? incident.describe?.().path;
  return log?.add(incident, path, decide) ?? decide(incident);
}

function replyFrom(
  disclosure: Disclosure,
  isHandler: boolean,
  hasRun: boolean,
): GraphQLReply {
  const { problem: { status, title, detail }, headers } = disclosure;
  return {
    message: detail ?? title,
    extensions: extensionsOf(disclosure, isHandler),
    http: hasRun ? undefined : { status, headers: Object.fromEntries(headers) },
  };
}

/** Names a request, as far as a server's hook knows it. */
export type Describe = () => FailedRequest;

export function incidentOf<Context>(
  error: unknown,
  context: Context,
  describe?: Describe,
): Incident<Context> {
  const path = peek(error, "path");
  return {
    thrown: originalOf(error),
    context,
    request: peek(context, "request"),
    describe: () => ({
      ...describe?.(),
      ...isGraphQLError(error) && Array.isArray(path) && { path },
    }),
  };
}

/** What to decide by, where a thrown value is the client's mistake and does not say so. */
function clientErrorFor<Context>(
  error: unknown,
  incident: Incident<Context>,
  { options, map }: GraphQLSettings<Context>,
): Error | undefined {
  const { thrown } = incident;
  if (isTooDeep(error, thrown)) return tooDeepError(thrown);
  if (isAboutArgument(error, thrown)) {
    return new BadRequestError(thrown.message);
  }
  if (!options.strict) return undefined;
  return clientErrorsAsOne(thrown, (member) => {
    const own = { ...incident, thrown: member };
    return discloseIncident(map?.(own) ?? own, { ...options, errorId: false });
  });
}

/** Reports an error, and gives what stands in for it. An error that may pass gets nothing. */
export function graphqlReply<Context>(
  error: unknown,
  context: Context,
  settings: GraphQLSettings<Context>,
  describe?: Describe,
): GraphQLReply | undefined {
  const { options: { strict }, log, map } = settings;
  const given = incidentOf(error, context, describe);
  // On the operation's own fields, a refused argument has no path. A server would give it the code of a 500.
  const isArgument = strict &&
    attempt(() => isAboutArgument(error, given.thrown));
  const mayPass = !isArgument &&
    attempt(() => isPublic(error, given.thrown, strict));
  // A mapper gets what the app has thrown, and not graphql's errors about the query.
  const isOfApp = mayPass
    ? peek(error, "path") && !isStandIn(given.thrown)
    : !isArgument;
  const incident = isOfApp && map ? map(given) : given;
  if (mayPass && incident === given) {
    return void reportPassed(error, incident, settings);
  }

  if (!isArgument && !incident.isBug && attempt(() => isAboutInput(error))) {
    const disclosure = discloseBadInput(
      error as GraphQLErrorLike,
      incident,
      settings,
    );
    return disclosure && replyFrom(disclosure, !!log, false);
  }
  if (isArgument) incident.forLog = withoutInput(error, given.thrown);
  incident.standIn = attempt(() => clientErrorFor(error, incident, settings));
  const hasRun = isGraphQLError(error) && !!(error.path || error.nodes);
  return replyFrom(discloseAndReport(error, incident, settings), !!log, hasRun);
}

// Decides what a GraphQL client gets in place of an error, for any server.

import {
  disclose,
  type Disclosure,
  graphqlCodeFor,
  isFromUpstream,
} from "../../errors/internal.ts";
import { BadRequestError } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import {
  type GraphQLErrorLike,
  isGraphQLError,
  isStandIn,
  originalOf,
} from "./_graphql_error.ts";
import { isDeliberate } from "./_resolver_errors.ts";
import { isTooDeep, tooDeepError } from "./_too_deep.ts";
import type { FieldErrorLog } from "../report/_repeats.ts";
import { discloseIncident, type Incident, report } from "../report/_report.ts";
import type { CommonHandlerOptions } from "../report/types.ts";

/** What stands in for an error. */
export interface GraphQLReply {
  message: string;
  extensions: object;
  /** The status and headers of the response, if the whole request has failed. */
  http: { status: number; headers: Record<string, string> } | undefined;
}

/** How a caller wants its errors handled. */
export interface GraphQLSettings<Context> {
  options: CommonHandlerOptions<Context>;
  /** A handler's log. `formatGraphQLError()` has none, and names only defined errors. */
  log?: FieldErrorLog;
}

/**
 * How Apollo Server and Yoga 5 quote a thrown value that is no Error. Both turn
 * it into a GraphQLError, which then looks as if the app had written it.
 */
const QUOTES_WHAT_WAS_THROWN =
  /^Unexpected error value: |", but encountered error "/;

/** Whether the error arose while a variable or a literal was read. */
function isAboutInput(error: unknown): error is GraphQLErrorLike {
  return isGraphQLError(error) && !error.path &&
    /^Variable|Value$/.test(error.nodes?.[0]?.kind ?? "");
}

/** Whether an error says that a server has failed. Stitching marks a subschema's failure in no other way. */
function isServerError(error: GraphQLErrorLike): boolean {
  return isFromUpstream(error) ||
    error.extensions?.code === "INTERNAL_SERVER_ERROR";
}

/** Whether the error is about the request, or was written for the client. */
function isPublic(error: unknown, thrown: unknown, strict = false): boolean {
  // graphql 17 takes a scalar that returns nothing to have thrown `undefined`.
  if (thrown === undefined) return isAboutInput(error);
  if (!isGraphQLError(error) || !isGraphQLError(thrown)) return false;
  if (isStandIn(thrown)) return true;
  if (QUOTES_WHAT_WAS_THROWN.test(error.message)) return false;
  if (isServerError(error) || isServerError(thrown)) return false;

  // What a subscription's stream throws has no path. The server gives it a place.
  const isOfStream = error.nodes && !thrown.nodes && !isAboutInput(error);
  if (!error.path && !isOfStream) return true;
  if (strict && isDeliberate(thrown)) return true;
  // A scalar that cannot serialize a result throws a GraphQLError too, with the
  // value in its message. Only a code tells the deliberate ones apart.
  return isString(thrown.extensions?.code);
}

/** Says which input a scalar has refused, without the scalar's message. */
function badInputError(error: GraphQLErrorLike): Error {
  const variable = error.nodes?.[0]?.variable?.name.value;
  const [expected] =
    /^Expected value of type "[\w[\]!]+"/.exec(error.message) ?? [];
  return new BadRequestError(
    variable
      ? `Variable "$${variable}" got an invalid value.`
      : `${expected ?? "Expected another value"}.`,
  );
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
  const path = peek(error, "path");
  if (log && !options.withError && Array.isArray(path)) {
    return log.add(
      { ...incident, path, strict: options.strict },
      (errorId) => discloseIncident({ ...incident, errorId }, options),
    );
  }
  const disclosure = discloseIncident(incident, options);
  if (log) report(incident, disclosure, options);
  return disclosure;
}

/** What a client may see of a scalar's refusal of an input. It gives nothing if the error may pass. */
function discloseBadInput<Context>(
  error: GraphQLErrorLike,
  incident: Incident<Context>,
  { options, log }: GraphQLSettings<Context>,
): Disclosure | undefined {
  const own = discloseIncident(incident, options);
  const { detail } = own.problem;
  const isShown = detail !== undefined &&
    detail === peek(incident.thrown, "message");
  if (isShown && !log && !own.isDefined) return undefined;
  const disclosure = isShown ? own : disclose(badInputError(error));
  if (log) report(incident, disclosure, options);
  return disclosure;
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

/** Reports an error, and gives what stands in for it. An error that may pass gets nothing. */
export function graphqlReply<Context>(
  error: unknown,
  context: Context,
  settings: GraphQLSettings<Context>,
): GraphQLReply | undefined {
  const thrown = originalOf(error);
  const { options: { strict }, log } = settings;
  if (attempt(() => isPublic(error, thrown, strict))) return undefined;

  const incident: Incident<Context> = {
    thrown,
    context,
    request: peek(context, "request"),
  };
  if (attempt(() => isAboutInput(error))) {
    const disclosure = discloseBadInput(
      error as GraphQLErrorLike,
      incident,
      settings,
    );
    return disclosure && replyFrom(disclosure, !!log, false);
  }
  if (isTooDeep(error, thrown)) incident.standIn = tooDeepError(thrown);
  const hasRun = isGraphQLError(error) && !!(error.path || error.nodes);
  return replyFrom(discloseAndReport(error, incident, settings), !!log, hasRun);
}

// Decides what a GraphQL client gets in place of an error, for any server.

import {
  disclose,
  type Disclosure,
  graphqlCodeFor,
} from "../../errors/internal.ts";
import { BadRequestError } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import {
  type GraphQLErrorLike,
  isGraphQLError,
  originalOf,
} from "./_graphql_error.ts";
import { isDeliberate } from "./_resolver_errors.ts";
import { discloseIncident, report } from "../report/_report.ts";
import type { CommonHandlerOptions } from "../report/types.ts";

/** What stands in for an error. */
export interface GraphQLReply {
  message: string;
  extensions: object;
  /** The status and headers of the response, if the whole request has failed. */
  http: { status: number; headers: Record<string, string> } | undefined;
}

/** How a caller wants its errors answered. */
export interface GraphQLSettings<Context> {
  options: CommonHandlerOptions<Context>;
  /** A handler logs, and names library errors. `formatGraphQLError()` does neither. */
  isHandler: boolean;
}

/**
 * How Apollo Server and Yoga 5 quote a thrown value that is no Error. Both turn
 * it into a GraphQLError, which then looks as if the app had written it.
 */
const QUOTES_WHAT_WAS_THROWN =
  /^Unexpected error value: |", but encountered error "/;

/** The scalar's turn comes when a variable or a literal is read. */
function isAboutInput(error: unknown): error is GraphQLErrorLike {
  return isGraphQLError(error) && !error.path &&
    /^Variable|Value$/.test(error.nodes?.[0]?.kind ?? "");
}

/** Whether the error is about the request, or was written for the client. */
function isPublic(error: unknown, thrown: unknown, strict = false): boolean {
  // graphql 17 takes a scalar that returns nothing to have thrown `undefined`.
  if (thrown === undefined) return isAboutInput(error);
  if (!isGraphQLError(error) || !isGraphQLError(thrown)) return false;
  if (QUOTES_WHAT_WAS_THROWN.test(error.message)) return false;

  // What a subscription's stream throws has no path. The server gives it a place.
  const isOfStream = error.nodes && !thrown.nodes && !isAboutInput(error);
  if (!error.path && !isOfStream) return true;
  if (strict && isDeliberate(thrown)) return true;
  // A scalar that cannot serialize a result throws a GraphQLError too, with the
  // value in its message. Only a code tells the deliberate ones apart.
  return isString(thrown.extensions?.code);
}

/** Says which input a scalar has refused, without the scalar's words. */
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

/** The `Retry-After` of an answer: a number of seconds, or a date as text. */
function retryAfterIn(headers: Headers): number | string | undefined {
  const wait = headers.get("retry-after");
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

/** Reports an error and words its stand-in. One that may pass as it is has none. */
export function graphqlReply<Context>(
  error: unknown,
  context: Context,
  { options, isHandler }: GraphQLSettings<Context>,
): GraphQLReply | undefined {
  const thrown = originalOf(error);
  if (attempt(() => isPublic(error, thrown, options.strict))) return undefined;

  const incident = { thrown, context, request: peek(context, "request") };
  let disclosure = discloseIncident(incident, options);
  const isInput = attempt(() => isAboutInput(error));
  if (isInput) {
    const isShown = disclosure.problem.detail === peek(thrown, "message") &&
      disclosure.problem.detail !== undefined;
    if (isShown && !isHandler && !disclosure.isDefined) return undefined;
    if (!isShown) {
      disclosure = disclose(badInputError(error as GraphQLErrorLike));
    }
  }
  if (isHandler) report(incident, disclosure, options);

  const { problem: { status, title, detail }, headers } = disclosure;
  const hasRun = !isInput && isGraphQLError(error) &&
    (error.path || error.nodes);
  return {
    message: detail ?? title,
    extensions: extensionsOf(disclosure, isHandler),
    http: hasRun ? undefined : { status, headers: Object.fromEntries(headers) },
  };
}

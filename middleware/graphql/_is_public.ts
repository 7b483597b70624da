// Which GraphQL errors were written for the client?

import { isFromUpstream } from "../../errors/internal.ts";
import { isString } from "../../internal/guards.ts";
import {
  type GraphQLErrorLike,
  isGraphQLError,
  isStandIn,
} from "./_graphql_error.ts";
import { isDeliberate } from "./_resolver_errors.ts";

/**
 * How Apollo Server and Yoga 5 quote a thrown value that is no Error. Both turn
 * it into a GraphQLError, which then looks as if the app had written it.
 */
const QUOTES_WHAT_WAS_THROWN =
  /^Unexpected error value: |", but encountered error "/;

/** Whether the error arose while a variable or a literal was read. */
export function isAboutInput(error: unknown): error is GraphQLErrorLike {
  return isGraphQLError(error) && !error.path &&
    /^Variable|Value$/.test(error.nodes?.[0]?.kind ?? "");
}

/**
 * Whether graphql has refused an argument while it ran the query, as for a null
 * variable in a non-null place. Such an error points at a value in the query. One
 * about a result points at the field.
 */
export function isAboutArgument(
  error: unknown,
  thrown: unknown,
): thrown is GraphQLErrorLike {
  if (!isGraphQLError(error) || !isGraphQLError(thrown)) return false;
  const kind = thrown.nodes?.[0]?.kind ?? "";
  return thrown.message.startsWith('Argument "') && !thrown.extensions?.code &&
    /^(Variable|Argument|\w+Value)$/.test(kind);
}

/** Whether an error says that a server has failed. Stitching marks a subschema's failure in no other way. */
function isServerError(error: GraphQLErrorLike): boolean {
  return isFromUpstream(error) ||
    error.extensions?.code === "INTERNAL_SERVER_ERROR";
}

/** Whether the error is about the request, or was written for the client. */
export function isPublic(
  error: unknown,
  thrown: unknown,
  strict = false,
): boolean {
  // graphql 17 takes a scalar that returns nothing to have thrown `undefined`.
  if (thrown === undefined) return isAboutInput(error);
  if (isStandIn(thrown)) return true;
  if (!isGraphQLError(error) || !isGraphQLError(thrown)) return false;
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

// Each server calls its hook in its own way, and wants its own kind of result.

import { attempt } from "../../internal/attempt.ts";
import { isError, isString } from "../../internal/guards.ts";
import { type GraphQLReply, graphqlReply } from "./_graphql_reply.ts";
import type { GraphQLSettings } from "./_settings.ts";
import {
  isGraphQLError,
  isStandIn,
  markAsStandIn,
  rebuild,
} from "./_graphql_error.ts";
import { publicExtensions } from "./_public_extensions.ts";

/** An entry of a response's `errors`, as Apollo Server gives and takes it. */
export interface FormattedGraphQLError {
  /** What went wrong. */
  readonly message: string;
  /** The code, the status and the rest. */
  readonly extensions?: Record<string, unknown>;
}

/** Whether this is Apollo Server's `formatError(formatted, error)`. */
export function isApolloCall(first: unknown, second: unknown): boolean {
  return isError(second) && !isError(first);
}

/** Whether this is graphql-yoga's `maskError(error, message)`. */
function isYogaCall(second: unknown): boolean {
  return isString(second);
}

export function forApollo(
  formatted: FormattedGraphQLError,
  reply: GraphQLReply | undefined,
): object {
  if (reply) {
    return {
      ...formatted,
      message: reply.message,
      extensions: reply.extensions,
    };
  }
  // Outside production, Apollo Server adds the stack to every error.
  const extensions = publicExtensions(formatted.extensions ?? {});
  return { ...formatted, extensions };
}

/**
 * The error that stands in for `error`.
 *
 * @param isForYoga Adds `extensions.http`, which Yoga reads and others would send.
 * @param model An error of the server's graphql, for when `error` is none.
 */
export function standInFor(
  error: unknown,
  { message, extensions, http }: GraphQLReply,
  isForYoga: boolean,
  model: unknown = error,
): Error {
  const all = isForYoga && http ? { ...extensions, http } : extensions;
  if (isGraphQLError(model)) {
    const place = isGraphQLError(error) ? error : {};
    const rebuilt = attempt(() => rebuild(model, place, message, all));
    if (rebuilt) return markAsStandIn(rebuilt);
  }
  return markAsStandIn(Object.assign(new Error(message), {
    extensions: all,
    toJSON: () => ({ message, extensions }),
  }));
}

/** An error that may pass: itself, or a copy if its extensions hold a stack or an exception. */
export function passed(error: unknown): unknown {
  if (!isGraphQLError(error) || !error.extensions || isStandIn(error)) {
    return error;
  }
  const extensions = publicExtensions(error.extensions);
  if (extensions === error.extensions) return error;
  return standInFor(error, {
    message: error.message,
    extensions,
    http: undefined,
  }, false);
}

/** Handles one call of a server's hook. */
export function replyToCall(
  first: unknown,
  second: unknown,
  settings: GraphQLSettings<undefined>,
): unknown {
  if (isApolloCall(first, second)) {
    const reply = graphqlReply(second, undefined, settings);
    return forApollo(first as FormattedGraphQLError, reply);
  }
  const reply = graphqlReply(first, undefined, settings);
  return reply ? standInFor(first, reply, isYogaCall(second)) : passed(first);
}

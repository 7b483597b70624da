// Reads and rebuilds a GraphQLError. graphql is not imported: the server's own
// copy of it is the one that counts.

import { peek } from "../../internal/attempt.ts";
import { classesOf } from "../../internal/classes.ts";

/** The members of a `GraphQLError` that are read. */
export interface GraphQLErrorLike extends Error {
  originalError?: unknown;
  path?: unknown;
  nodes?: readonly { kind: string; variable?: { name: { value: string } } }[];
  source?: unknown;
  positions?: unknown;
  extensions?: { code?: unknown };
}

/** How many wrappers are taken off an error. Servers add one or two. */
const MAX_WRAPPERS = 10;

export function isGraphQLError(value: unknown): value is GraphQLErrorLike {
  return peek(value, Symbol.toStringTag) === "GraphQLError";
}

/** What was thrown in the first place. */
export function originalOf(outer: unknown): unknown {
  let error = outer;
  for (let depth = 0; depth < MAX_WRAPPERS && isGraphQLError(error); depth++) {
    const original = peek(error, "originalError");
    if (original == null) break;
    error = original;
  }
  // graphql wraps a thrown value that is no Error, and prints it in the message.
  return peek(error, "name") === "NonErrorThrown"
    ? peek(error, "thrownValue")
    : error;
}

/** The errors that a handler has made. One that reaches a second hook is not handled again. */
const standIns = new WeakSet<object>();

export function markAsStandIn(error: Error): Error {
  standIns.add(error);
  return error;
}

export function isStandIn(error: unknown): boolean {
  return standIns.has(error as object);
}

/**
 * A new error of the same copy of graphql as `model`, with no original behind it.
 *
 * @param place The error whose place in the query and the result it takes.
 */
export function rebuild(
  model: GraphQLErrorLike,
  place: Partial<GraphQLErrorLike>,
  message: string,
  extensions: object,
): Error {
  // A subclass may take other arguments, so this is the class just below Error.
  const type = classesOf(model).at(-2)!;
  const { nodes, source, positions, path } = place;
  return Reflect.construct(type, [
    message,
    { nodes, source, positions, path, extensions },
  ]);
}

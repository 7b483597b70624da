import { checkOptions, disclose, standardStatusName } from "../errors/lent.ts";
import { attempt, peek } from "../internal/attempt.ts";
import { isObject, isString } from "../internal/guards.ts";
import { decideExpose, EXPOSE } from "./_options.ts";

/** The options of {@linkcode formatGraphQLError}. */
export interface FormatGraphQLErrorOptions {
  /** As the option of `withErrorHandler()`. It gets what the resolver threw. */
  expose?: boolean | ((error: unknown) => boolean | undefined) | undefined;
}

/** The members of a `GraphQLError` that are read. graphql is not imported. */
interface GraphQLErrorLike extends Error {
  originalError?: unknown;
  path?: unknown;
  nodes?: unknown;
  source?: unknown;
  positions?: unknown;
  locations?: unknown;
  extensions?: { code?: unknown };
}

/** The codes that GraphQL clients know. Others are made from the status name. */
const CODES: Record<number, string> = {
  400: "BAD_USER_INPUT",
  401: "UNAUTHENTICATED",
  422: "BAD_USER_INPUT",
};

/** How many wrappers are taken off an error. Servers add one or two. */
const MAX_WRAPPERS = 10;

function codeFor(status: number): string {
  const name = standardStatusName(status) ??
    standardStatusName(status < 500 ? 400 : 500)!;
  return CODES[status] ??
    name.toUpperCase().replace(/'/g, "").replace(/\W/g, "_");
}

function isGraphQLError(value: unknown): value is GraphQLErrorLike {
  return peek(value, Symbol.toStringTag) === "GraphQLError";
}

/** What was thrown in the first place. */
function unwrap(error: unknown): unknown {
  for (let left = MAX_WRAPPERS; left-- && isGraphQLError(error);) {
    const original = peek(error, "originalError");
    if (original == null) break;
    error = original;
  }
  // graphql wraps a thrown value that is no Error, and prints it in the message.
  return peek(error, "name") === "NonErrorThrown"
    ? peek(error, "thrownValue")
    : error;
}

/** Whether the error is about the request, or was written for the client. */
function isPublic(error: GraphQLErrorLike, thrown: unknown): boolean {
  // With no path, nothing has run: syntax, validation or a variable.
  if (!error.path) return isGraphQLError(thrown) || !!error.locations;
  // A scalar that cannot serialize a result throws a GraphQLError too, with the
  // value in its message. Only a code tells the deliberate ones apart.
  return isGraphQLError(thrown) && isString(thrown.extensions?.code);
}

/** An error of the caller's own copy of graphql, at the same place. */
function rebuild(
  error: GraphQLErrorLike,
  message: string,
  extensions: object,
): Error {
  let type = error.constructor;
  // A subclass may take other arguments.
  while (Object.getPrototypeOf(type) !== Error) {
    type = Object.getPrototypeOf(type);
  }
  const { nodes, source, positions, path } = error;
  return Reflect.construct(type, [message, {
    nodes,
    source,
    positions,
    path,
    extensions,
  }]);
}

/**
 * Applies the handlers' policy to a GraphQL error. It keeps `path` and
 * `locations`, and sets `extensions.code` and `extensions.status`.
 *
 * Syntax and validation errors pass, and so does a `GraphQLError` that a resolver
 * throws with an `extensions.code`. It does not log.
 *
 * @example
 * ```ts
 * import { formatGraphQLError } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { NotFoundError } from "@barback/kit/errors";
 * import { buildSchema, graphql } from "graphql";
 *
 * const { errors } = await graphql({
 *   schema: buildSchema("type Query { user: String }"),
 *   source: "{ user }",
 *   rootValue: { user: () => Promise.reject(new NotFoundError()) },
 * });
 * const { extensions } = formatGraphQLError(errors![0]!);
 * assertEquals({ ...extensions }, { code: "NOT_FOUND", status: 404 });
 * ```
 */
export function formatGraphQLError<E extends Error & { extensions: object }>(
  error: E,
  options?: FormatGraphQLErrorOptions,
): E;
/** Takes any thrown value. As graphql-yoga's `maskError`, it gets a message second. */
export function formatGraphQLError(
  error: unknown,
  options?: FormatGraphQLErrorOptions | string,
): Error;
export function formatGraphQLError(error: unknown, options?: unknown): Error {
  // Anything else is an argument of the caller's, such as the index from `map`.
  const given: FormatGraphQLErrorOptions = isObject(options) ? options : {};
  checkOptions("formatGraphQLError", given, { expose: EXPOSE });
  const thrown = unwrap(error);
  if (isGraphQLError(error) && attempt(() => isPublic(error, thrown))) {
    return error;
  }

  const { problem: { status, title, detail, errors } } = disclose(thrown, {
    expose: decideExpose(given.expose, thrown, undefined),
  });
  const message = detail ?? title;
  const extensions = { code: codeFor(status), status, ...errors && { errors } };
  return isGraphQLError(error) &&
      attempt(() => rebuild(error, message, extensions)) ||
    Object.assign(new Error(message), {
      extensions,
      toJSON: () => ({ message, extensions }),
    });
}

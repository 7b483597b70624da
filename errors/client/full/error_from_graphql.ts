import { attempt, peek } from "../../../internal/attempt.ts";
import { isString } from "../../../internal/guards.ts";
import { put } from "../../../internal/properties.ts";
import type { ErrorClass } from "../../base/types.ts";
import { statusForGraphqlCode } from "../../response/_graphql_codes.ts";
import { isErrorStatus } from "../../base/_status_names.ts";
import {
  type ErrorClasses,
  givenClasses,
  type ReviveOptions,
} from "../../catalogue/_given_classes.ts";
import { remoteError } from "./_remote_error.ts";
import type { ErrorOfClasses, RemoteError } from "./types.ts";

/** Where in the result a GraphQL error happened. */
export interface WithPath {
  /** The keys and indexes that lead to the field. An error of the request has none. */
  readonly path?: readonly (string | number)[];
}

function statusOfEntry(entry: unknown): number {
  const extensions = peek(entry, "extensions");
  const status = [
    peek(extensions, "status"),
    peek(peek(extensions, "http"), "status"),
  ].find(isErrorStatus) ?? statusForGraphqlCode(peek(extensions, "code"));
  // An entry with a location and no path failed before execution.
  const isOfRequest = peek(entry, "locations") && !peek(entry, "path");
  return status ?? (isOfRequest ? 400 : 500);
}

function pathOfEntry(entry: unknown): WithPath["path"] {
  const path = peek(entry, "path");
  if (!Array.isArray(path)) return undefined;
  return path.filter((it) => isString(it) || typeof it === "number");
}

/**
 * Turns one entry of a GraphQL response's `errors` into an error of the matching
 * class, with its `path`. It works with any server: without `extensions.status`,
 * the usual `extensions.code` values decide the class.
 *
 * @example
 * ```ts
 * import { errorFromGraphQL, UnauthorizedError } from "@barback/kit/errors";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const error = errorFromGraphQL({
 *   message: "Sign in first.",
 *   path: ["me"],
 *   extensions: { code: "UNAUTHENTICATED" },
 * });
 * assertEquals(error.path, ["me"]);
 * assertInstanceOf(error, UnauthorizedError);
 * ```
 *
 * @throws {ArgumentInvalidError} If an option is wrong.
 */
export function errorFromGraphQL<
  const Classes extends readonly ErrorClass[] | ErrorClasses = [],
>(
  entry: unknown,
  options?: { classes?: Classes | undefined },
): ErrorOfClasses<Classes> & WithPath;
export function errorFromGraphQL(
  entry: unknown,
  options?: ReviveOptions,
): RemoteError {
  const classes = givenClasses("errorFromGraphQL", options);
  const message = peek(entry, "message");
  const extensions = peek(entry, "extensions");
  const error = remoteError({
    status: statusOfEntry(entry),
    message: isString(message) && message ? message : undefined,
    members: extensions,
    retryAfter: peek(extensions, "retryAfter"),
    data: entry,
    trustsName: false,
  }, classes);
  const path = attempt(() => pathOfEntry(entry));
  if (path) put(error, "path", path);
  return error;
}

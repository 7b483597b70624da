// Reads what the response depends on from any thrown value, whoever made it.

import { attempt, peek, readSafely } from "../../internal/attempt.ts";
import { classesOf } from "../../internal/classes.ts";
import {
  boomOutput,
  intendedHeaders,
  intendedMessage,
} from "../foreign/_intended_response.ts";
import { isMadeForClient, uploadStatus } from "../foreign/_refusal.ts";
import { isBoolean } from "../../internal/guards.ts";
import { isFromUpstream } from "../foreign/_upstream.ts";
import type { DetailsContract } from "../base/_definition.ts";
import {
  isLibraryError,
  type LibraryError,
} from "../base/_is_library_error.ts";
import { state } from "../base/_state.ts";
import { isErrorStatus } from "../base/_status_names.ts";
import { type Traits, traitsOfError } from "../base/_traits.ts";
import type { ErrorClass, ProblemIssue } from "../base/types.ts";
import type { RequestedHeaders } from "./_headers.ts";

/** A thrown value, in the terms that the decision is made in. */
export interface Failure {
  status: number;
  message: unknown;
  /** What the value says of showing its message, if anything. */
  expose: unknown;
  /** The headers that it asks for. */
  headers: RequestedHeaders;
  /** Whether it is an upstream error. */
  fromUpstream: boolean;
  /** Whether its status and message are those of an error that was not made for a client. */
  isUntrusted: boolean;
  /** The value, if it is an error of this library. */
  libraryError?: LibraryError | undefined;
  /** Those of that error's class. */
  traits?: Traits | undefined;
  /** The details of a defined error. */
  details?: Record<string, unknown> | undefined;
  /** The validation issues of another library's refusal. */
  issues?: ProblemIssue[] | undefined;
  /** Why `strict` has it logged, whatever its status. */
  logReason?: "untrusted" | "invalid token" | undefined;
}

/** The value's own `status` or `statusCode`, if it is a 4xx or a 5xx. */
export function ownStatus(error: unknown): number | undefined {
  const thrown = boomOutput(error) ?? error;
  const status = peek(thrown, "status");
  if (isErrorStatus(status)) return status;
  const statusCode = peek(thrown, "statusCode");
  return isErrorStatus(statusCode) ? statusCode : undefined;
}

function mappedStatus(thrown: unknown): number | undefined {
  const status = attempt(() => {
    const type: ErrorClass = classesOf(thrown)[0] ?? Error;
    const mapped = state().statusOf?.(type, peek(thrown, "name"));
    return mapped ?? (type.typeName ? type.status : undefined);
  });
  return isErrorStatus(status) ? status : undefined;
}

function statusOfThrown(thrown: unknown): number {
  return ownStatus(thrown) ?? mappedStatus(thrown) ?? uploadStatus(thrown) ??
    500;
}

function requestedHeadersOf(error: unknown): RequestedHeaders {
  return {
    headers: peek(error, "headers"),
    challenge: peek(error, "challenge"),
    retryAfter: peek(error, "retryAfter"),
  };
}

/**
 * The not-found error that a client gets in place of a denial with status 404.
 * It is built anew, so the denial's name, hint and headers are left behind, and
 * a status that was assigned after construction is masked too.
 */
function disguiseOf(
  error: LibraryError,
  { disguise: NotFoundClass, defaults }: Traits,
): LibraryError | undefined {
  if (!NotFoundClass || error.status !== 404) return undefined;
  const fields = error as unknown as Record<string, unknown>;
  const { dirPath, fileName, ignoreForMessage, expose, status } = fields;
  // A resource that is given replaces the path, and the default does not.
  const isGiven = fields.hidesPath || fields.resource !== defaults.resource;
  const resource = isGiven ? fields.resource : undefined;
  return Reflect.construct(NotFoundClass, [
    { resource, dirPath, fileName, ignoreForMessage, expose, status },
  ]);
}

/** The details of a defined error as JSON, or nothing if they cannot be sent. */
function sendableDetails(
  error: LibraryError,
  contract: DetailsContract,
): Record<string, unknown> | undefined {
  const own = Object.getOwnPropertyDescriptor(error, "details");
  // The constructor makes those that it has checked read-only. A revived error's are not.
  const details = own?.writable
    ? contract.check(own.value).details
    : own?.value;
  return details && JSON.parse(JSON.stringify(details));
}

/** A failure of which a client learns only that it is one. */
export const BUG: Failure = {
  status: 500,
  message: undefined,
  expose: false,
  headers: {},
  fromUpstream: false,
  isUntrusted: false,
};

export function libraryFailure(thrown: LibraryError): Failure {
  const own = attempt(() => traitsOfError(thrown));
  const disguise = own && attempt(() => disguiseOf(thrown, own));
  const error = disguise ?? thrown;
  const traits = disguise ? traitsOfError(disguise) : own;
  const contract = traits?.contract?.details;
  const details = contract && attempt(() => sendableDetails(error, contract));
  if (contract && !details) return BUG;
  // A masked denial's not-found error does not have the marks.
  const [fromUpstream, fromStranger] = readSafely(
    thrown,
    (it) => [it.fromUpstream, it.fromStranger],
  );
  // An `expose` of its own was set by the app.
  const isUntrusted = fromStranger === true &&
    !attempt(() => Object.hasOwn(thrown, "expose"));
  return readSafely(
    error,
    ({ status, message, expose, headers, challenge, retryAfter }) => ({
      status: isErrorStatus(status)
        ? status
        : ownStatus(error) ?? mappedStatus(error) ?? 500,
      message,
      expose,
      headers: { headers, challenge, retryAfter },
      fromUpstream: fromUpstream === true,
      isUntrusted,
      libraryError: error,
      traits,
      details,
    }),
  );
}

function foreignFailure(thrown: unknown): Failure {
  const expose = peek(thrown, "expose");
  // Only an error with `expose`, as those of http-errors, means its headers for a client.
  const own = isBoolean(expose) ? requestedHeadersOf(thrown) : {};
  return {
    status: statusOfThrown(thrown),
    message: intendedMessage(thrown),
    expose,
    headers: { ...own, ...intendedHeaders(thrown) },
    fromUpstream: isFromUpstream(thrown),
    isUntrusted: !isMadeForClient(thrown) && !mappedStatus(thrown),
  };
}

export function classify(thrown: unknown): Failure {
  return isLibraryError(thrown)
    ? libraryFailure(thrown)
    : foreignFailure(thrown);
}

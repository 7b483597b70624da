// Reads what bears on the answer from any thrown value, whoever made it.

import { attempt, peek } from "../../internal/attempt.ts";
import { classesOf } from "../../internal/classes.ts";
import { isBoolean, isFunction, isString } from "../../internal/guards.ts";
import type { ErrorClass } from "../../internal/types.ts";
import {
  isLibraryError,
  type LibraryError,
} from "../base/_is_library_error.ts";
import { state } from "../base/_state.ts";
import { isErrorStatus } from "../base/_status_names.ts";
import { type Traits, traitsOf } from "../base/_traits.ts";
import type { HeaderWishes } from "./_headers.ts";

/** A thrown value, in the terms that the decision is made in. */
export interface Failure {
  status: number;
  message: unknown;
  /** What the value says of showing its message, if anything. */
  expose: unknown;
  /** The headers that it asks for. */
  headers: HeaderWishes;
  /** The value, if it is an error of this library. */
  libraryError?: LibraryError | undefined;
}

/** The value's own `status` or `statusCode`, if it is a 4xx or a 5xx. */
export function ownStatus(thrown: unknown): number | undefined {
  const status = peek(thrown, "status");
  if (isErrorStatus(status)) return status;
  const statusCode = peek(thrown, "statusCode");
  return isErrorStatus(statusCode) ? statusCode : undefined;
}

function mappedStatus(thrown: unknown): number | undefined {
  const status = attempt(() => {
    const type = classesOf(thrown)[0] ?? Error as ErrorClass;
    const mapped = state().statusOf?.(type, peek(thrown, "name"));
    return mapped ?? (type.typeName ? type.status : undefined);
  });
  return isErrorStatus(status) ? status : undefined;
}

function statusOfThrown(thrown: unknown): number {
  return ownStatus(thrown) ?? mappedStatus(thrown) ?? 500;
}

function headerWishesOf(error: unknown): HeaderWishes {
  return {
    headers: peek(error, "headers"),
    challenge: peek(error, "challenge"),
    retryAfter: peek(error, "retryAfter"),
  };
}

/** The traits of a library error's class. */
export function traitsOfError(error: LibraryError): Traits {
  return traitsOf(Object.getPrototypeOf(error).constructor)!;
}

/**
 * The not-found error that a client gets in place of a denial with status 404.
 * It is built anew, so the denial's name, hint and headers are left behind, and
 * a status that was assigned after construction is masked too.
 */
function disguiseOf(error: LibraryError): LibraryError | undefined {
  if (error.status !== 404) return undefined;
  const Twin = traitsOfError(error).disguise;
  if (!Twin) return undefined;
  const { resource, dirPath, fileName, ignoreForMessage, expose, status } =
    error as unknown as Record<string, unknown>;
  return Reflect.construct(Twin, [
    { resource, dirPath, fileName, ignoreForMessage, expose, status },
  ]);
}

function libraryFailure(thrown: LibraryError): Failure {
  const error = attempt(() => disguiseOf(thrown)) ?? thrown;
  return {
    status: statusOfThrown(error),
    message: peek(error, "message"),
    expose: peek(error, "expose"),
    headers: headerWishesOf(error),
    libraryError: error,
  };
}

function foreignFailure(thrown: unknown): Failure {
  const expose = peek(thrown, "expose");
  // An HTTP client's error carries the upstream's headers, and has no `expose`.
  const headers = isBoolean(expose) ? headerWishesOf(thrown) : {};
  // Hono's HTTPException keeps its headers in a Response.
  if (isFunction(peek(thrown, "getResponse"))) {
    headers.response = peek(peek(thrown, "res"), "headers");
  }
  return {
    status: statusOfThrown(thrown),
    message: isString(thrown) ? thrown : peek(thrown, "message"),
    expose,
    headers,
  };
}

export function classify(thrown: unknown): Failure {
  return isLibraryError(thrown)
    ? libraryFailure(thrown)
    : foreignFailure(thrown);
}

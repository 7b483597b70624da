import type * as catalogue from "../catalogue/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { classesOf, isPlainError } from "../../internal/classes.ts";
import { isError, tagOf } from "../../internal/guards.ts";
import { put } from "../../internal/properties.ts";
import type { ErrorClass } from "../base/types.ts";
import { isFromUpstream } from "../foreign/_upstream.ts";
import { isLibraryError } from "../base/_is_library_error.ts";
import { type CommonErrorSettings, state } from "../base/_state.ts";
import {
  ArgumentInvalidError,
  ArgumentOutOfRangeError,
  ArgumentTypeError,
} from "../catalogue/argument.ts";
import { CommonError } from "../catalogue/common_error.ts";
import { SystemError } from "../catalogue/system.ts";
import type { Match } from "./_match.ts";
import { MATCHERS } from "./_matchers.ts";
import { related } from "./_related.ts";

/** The options of {@linkcode wrapError}: the options of every class that it may choose. */
export type WrapErrorOptions =
  & Omit<CommonErrorSettings, "ignoreForMessage">
  & catalogue.ArgumentOutOfRangeErrorOptions
  & catalogue.ArgumentTypeErrorOptions
  & catalogue.ConnectionErrorOptions
  & catalogue.ConstraintViolationErrorOptions
  & catalogue.NoAccessErrorOptions;

const USER_ERRORS = new Map<unknown, ErrorClass>([
  ["URIError", ArgumentInvalidError],
  ["RangeError", ArgumentOutOfRangeError],
  ["TypeError", ArgumentTypeError],
]);

function firstMatch(errors: Record<string, unknown>[]): Match | undefined {
  let firstFallback: Match | undefined;
  for (const error of errors) {
    for (const matcher of MATCHERS) {
      const match = attempt(() => matcher(error, error !== errors[0]));
      if (!match) continue;
      const [, , isFallback] = match;
      if (!isFallback) return match;
      firstFallback ??= match;
    }
  }
  return firstFallback;
}

function matchFor(
  thrown: unknown,
  errors: Record<string, unknown>[],
  userErrorType: ErrorClass | undefined,
): Match {
  const match = firstMatch(errors);
  if (match) return match;
  // Names also match the errors of another realm.
  for (const type of isError(thrown) ? classesOf(thrown) : []) {
    const name = peek(type, "name");
    const userError = USER_ERRORS.get(name);
    if (userError) return [userErrorType ?? userError];
    if (name === "ReferenceError" || name === "SyntaxError") {
      return [SystemError];
    }
  }
  return [CommonError];
}

/**
 * Wraps any thrown value in the error class that fits it, with the original as
 * `cause`. It recognises system codes, failed requests, timeouts, the errors of
 * common databases and ORMs, and HTTP statuses, in the error itself or among its
 * causes. It also recognises a validator's error. An upstream error stays marked
 * as one.
 *
 * The new error has a new message, unless a client could already see the original.
 *
 * @param thrown Any value.
 * @param options Options for the constructor of the chosen class.
 * @returns The error, and whether it was wrapped. A Barback error is returned as it is.
 *
 * @example
 * ```ts
 * import { ConnectionError, wrapError } from "@barback/kit/errors";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const reset = Object.assign(new Error("read"), { code: "ECONNRESET" });
 * const [error] = wrapError(new TypeError("fetch failed", { cause: reset }));
 * assertInstanceOf(error, ConnectionError);
 * assertEquals(error.message, "Connection has been reset.");
 * ```
 */
export function wrapError(
  thrown: unknown,
  options?: WrapErrorOptions & { noInstanceHidingOnWrap?: false | undefined },
): [error: CommonError, wasWrapped: boolean];
/** With `noInstanceHidingOnWrap`, an error of another class comes back as it is. */
export function wrapError(
  thrown: unknown,
  options: WrapErrorOptions,
): [error: Error, wasWrapped: boolean];
export function wrapError(
  thrown: unknown,
  options?: WrapErrorOptions,
): [Error, boolean] {
  if (isLibraryError(thrown)) return [thrown, false];
  const { noInstanceHidingOnWrap, wrapUserErrorType } = state().settings ?? {};
  const {
    noInstanceHidingOnWrap: keepClass = noInstanceHidingOnWrap,
    wrapUserErrorType: userErrorType = wrapUserErrorType,
    ...given
  } = attempt(() => ({ ...options })) ?? {};
  if (keepClass && isError(thrown) && !isPlainError(thrown)) {
    return [thrown, false];
  }

  const errors = related(thrown);
  const [type, found] = matchFor(thrown, errors, userErrorType);
  const all: Record<string, unknown> = { ...found };
  if (given.noHoistCode) delete all.code;
  if (given.message) delete all.fromStranger;
  // The numbers of a DOMException are a legacy that means nothing to callers.
  if (attempt(() => tagOf(thrown) === "[object DOMException]")) {
    all.noHoistCode = true;
  }
  if (errors.some(isFromUpstream)) {
    all.fromUpstream = true;
    // A message in the options comes from the app, so a client may see it.
    if (given.message && (all.status as number) < 500) all.expose = true;
  }
  for (const [key, value] of Object.entries(given)) {
    if (value !== undefined) put(all, key, value);
  }
  all.cause = thrown;
  const args = type.typeName
    ? [all]
    : [all.message ?? peek(thrown, "message"), all];
  return [Reflect.construct(type, args), true];
}

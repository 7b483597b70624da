import { attempt } from "../../internal/attempt.ts";
import { isError, isObject, isString } from "../../internal/guards.ts";
import { DEFAULT_REDACTION } from "../redact/hide_secrets/_policy.ts";
import { show } from "../base/_show.ts";
import { snapshot } from "../base/_snapshot.ts";
import {
  givenClasses,
  type ReviveOptions,
} from "../catalogue/_given_classes.ts";
import { CommonError } from "../catalogue/common_error.ts";
import { looksLikeError, Reviver } from "./_reviver.ts";

/**
 * Turns what `serializeError()` gave, or its JSON text, back into an error of
 * the same class, with the original message, status, stack and causes. An
 * unknown name gives its nearest known ancestor, and keeps the name.
 *
 * An error that came through `structuredClone` gets its class back. Its fields
 * are lost on that way, so it is not exposed. One that came through Workers RPC
 * keeps its fields too.
 *
 * The input is not trusted: a field that would set a header or replace a method
 * goes into `error.withheld`, and what is no error at all gives a `CommonError`
 * that says so and has the input as `data`.
 *
 * @example
 * ```ts
 * import { deserializeError, NotFoundError, serializeError } from "@barback/kit/errors";
 * import { assertInstanceOf } from "@std/assert";
 *
 * const json = JSON.stringify(serializeError(new NotFoundError()));
 * assertInstanceOf(deserializeError(JSON.parse(json)), NotFoundError);
 * ```
 */
export function deserializeError(
  value: unknown,
  options?: ReviveOptions,
): Error {
  const classes = givenClasses("deserializeError", options);
  if (isError(value)) {
    return attempt(() => new Reviver(classes).clone(value, 1)) ?? value;
  }
  let cause: unknown;
  try {
    const data: unknown = isString(value) ? JSON.parse(value) : value;
    if (isObject(data) && looksLikeError(data)) {
      return new Reviver(classes).error(data, 1);
    }
  } catch (error) {
    cause = error;
  }
  return new CommonError({
    message: `The value is not a serialized error: ${
      show(snapshot(value, { redaction: DEFAULT_REDACTION }))
    }`,
    code: "NOT_A_SERIALIZED_ERROR",
    data: value,
    cause,
  });
}

// The error that a logger gets. It is built from the strict copy, and so holds
// nothing of the original. It has none of the original's classes, whose getters
// could reach what was hidden, and which a handler's bundle would have to hold.

import { isObject, isString } from "../../internal/guards.ts";
import { define, hide } from "../../internal/properties.ts";
import type { SerializedError } from "../base/types.ts";
import { DEFAULT_REDACTION } from "../redact/hide_secrets/_policy.ts";
import { printDeeplyOn } from "./_print_deeply.ts";
import { serializeWith } from "./_serialize_with.ts";

/** An error's members are not enumerable, so `JSON.stringify` would leave them out. */
function toJSON(this: Error & { errors?: unknown }): object {
  const { name, message, stack, cause, errors } = this;
  return { name, message, stack, ...this as object, cause, errors };
}

function isSerializedError(value: object): value is SerializedError {
  const { formatVersion, message, fields } = value as SerializedError;
  return formatVersion === 1 && isString(message) && isObject(fields);
}

/** A part of the copy, with each error in it as an `Error`. */
function withErrors(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map(withErrors);
  if (isSerializedError(value)) return errorFrom(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, it]) => [key, withErrors(it)]),
  );
}

function errorFrom(serialized: SerializedError): Error {
  const { message, status, stack, cause, errors, fields } = serialized;
  const name = isString(serialized.name) ? serialized.name : "Error";
  // pino and the console take an error's type from its class.
  const Named = Object.defineProperty(class extends Error {}, "name", {
    value: name,
  });
  const error = new Named(message);
  if (status !== undefined) define(error, "status", status);
  for (const [key, value] of Object.entries(fields)) {
    define(error, key, withErrors(value));
  }
  hide(error, "name", name);
  hide(error, "stack", stack ?? `${name}: ${message}`);
  hide(error, "toJSON", toJSON);
  if (cause !== undefined) hide(error, "cause", withErrors(cause));
  if (errors !== undefined) hide(error, "errors", withErrors(errors));
  return error;
}

/** Any thrown value as a real `Error`, with only what is known to be safe to log. */
export function redactedError(thrown: unknown): Error {
  const redaction = { ...DEFAULT_REDACTION, hidesBytes: true };
  return printDeeplyOn(errorFrom(serializeWith(thrown, redaction, true)));
}

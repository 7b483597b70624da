// An error that a runtime has carried to another thread or Worker has lost its class.

import { classesOf, isPlainError } from "../../internal/classes.ts";
import type { ErrorClass } from "../base/types.ts";
import { isFromUpstream } from "../foreign/_upstream.ts";
import { isErrorStatus } from "../base/_status_names.ts";
import { traitsOf } from "../base/_traits.ts";
import { knownClass } from "../catalogue/_class_by_name.ts";

type Data = Record<string, unknown>;
type Given = Map<string, ErrorClass> | undefined;

/** `structuredClone` keeps no field. Only the head of the stack says what it was. */
function withoutFields(error: Error, given: Given): Data | undefined {
  if (!isPlainError(error) || Object.keys(error).length > 0) return undefined;
  const { message, stack, cause } = error;
  const name = /^[^\s:]+/.exec(stack ?? "")?.[0];
  if (!name || name === "Error") return undefined;
  if (!given?.has(name) && !knownClass(name)) return undefined;
  // Its fields are gone, and with them whether a client might read the message.
  return { name, message, stack, cause, expose: false };
}

/** Workers RPC keeps the fields, and adds `remote`. */
function withFields(error: Error & Data, given: Given): Data | undefined {
  if (classesOf(error).length !== 1 || error.remote !== true) return undefined;
  const { name, message, stack, cause, status } = error;
  const type = given?.get(name) ?? knownClass(name);
  const traits = type && traitsOf(type);
  if (!traits || !isErrorStatus(status)) return undefined;
  // Another library's error may have the name, and then lacks what the class gives.
  const isWhole = Object.keys(traits.defaults).every((key) => key in error);
  if (!isWhole || isFromUpstream(error) && !error.fromUpstream) {
    return undefined;
  }
  return { ...error, name, message, stack, cause };
}

/** What is left of such an error, if it was of a class that is known here. */
export function clonedError(error: Error, given: Given): Data | undefined {
  return withoutFields(error, given) ??
    withFields(error as Error & Data, given);
}

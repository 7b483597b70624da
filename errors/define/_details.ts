// The details of a defined error: its schema's output, which must be JSON.

import { peek } from "../../internal/attempt.ts";
import {
  isBoolean,
  isError,
  isFunction,
  isObject,
  isPlainObject,
  isRecord,
  isString,
  isThenable,
  tagOf,
} from "../../internal/guards.ts";
import { ignoreRejection } from "../../internal/ignore_rejection.ts";
import { MAX_DEPTH } from "../redact/_limits.ts";
import { show } from "../base/_show.ts";
import { fill } from "../base/_construct.ts";
import type { CheckedDetails, DetailsContract } from "../base/_definition.ts";
import { describeIssues } from "../base/_issues_text.ts";
import { isIgnored } from "../base/_message.ts";
import { sentence } from "../base/_prose.ts";
import type { SchemaResult, StandardSchema } from "../base/standard_schema.ts";

type Fields = Record<string, unknown>;

export function isStandardSchema(value: unknown): value is StandardSchema {
  return isFunction(peek(peek(value, "~standard"), "validate"));
}

/** Validates a value. It returns nothing if the schema is async. */
export function runSchema<Output>(
  schema: StandardSchema<unknown, Output>,
  value: unknown,
): SchemaResult<Output> | undefined {
  const result = schema["~standard"].validate(value);
  if (!isThenable(result)) return result;
  ignoreRejection(result);
  return undefined;
}

/** The keys that lead to the first value that JSON would change or refuse. */
function pathToNonJson(value: unknown, depth: number): string[] | undefined {
  if (!isObject(value)) {
    const isJson = value == null || isString(value) || isBoolean(value) ||
      typeof value === "number";
    return isJson ? undefined : [];
  }
  const isData = Array.isArray(value) || isPlainObject(value) ||
    tagOf(value) === "[object Object]";
  if (!isData || isFunction(value.toJSON) || depth > MAX_DEPTH) return [];
  for (const key of Object.keys(value)) {
    const path = pathToNonJson(value[key], depth + 1);
    if (path) return [key, ...path];
  }
  return undefined;
}

function checkAgainst(schema: StandardSchema, given: unknown): CheckedDetails {
  const result = runSchema(schema, given);
  if (!result) return { fault: "have an async schema" };
  if (result.issues) {
    return { fault: `fail their schema${describeIssues(result.issues, show)}` };
  }
  const { value } = result;
  if (!isRecord(value)) return { fault: "are not an object" };
  const path = pathToNonJson(value, 1);
  if (path) return { fault: `are not JSON at '${show(path.join("."))}'` };
  // A schema may return its input, so freeze a copy. A copy made by a spread would
  // take several times as long to freeze and to read.
  return { details: Object.freeze(fill({}, value)) };
}

/** The options of an error whose details are the program's bug. */
function optionsOfBug(
  name: string,
  reason: string,
  given: unknown,
  options: Fields,
): Fields {
  return {
    cause: options.cause,
    data: options.data,
    message: sentence(`the details of ${name} ${reason}`),
    status: 500,
    expose: false,
    code: "INVALID_DETAILS",
    rejectedDetails: given,
  };
}

/**
 * @param message Builds the message from the details. Without it, the class's message is used.
 * @param parent The parent class's contract, which the details must also meet.
 */
export function detailsContract(
  name: string,
  schema: StandardSchema,
  message: ((details: Fields) => string) | undefined,
  parent: DetailsContract | undefined,
): DetailsContract {
  function check(given: unknown): CheckedDetails {
    try {
      const checked = checkAgainst(schema, given);
      if (!checked.details || !parent || parent.schema === schema) {
        return checked;
      }
      const { fault } = parent.check(checked.details);
      return fault
        ? { fault: `are not those of its parent: they ${fault}` }
        : checked;
    } catch (error) {
      return { fault: `cannot be checked; ${show(error)}` };
    }
  }

  /** A message function cannot omit one detail, so it is skipped if any detail is ignored. */
  function messageFor(details: Fields, options: Fields): string | undefined {
    if (!message) return undefined;
    try {
      for (const key in details) {
        if (isIgnored(key, options)) return undefined;
      }
      return message(details);
    } catch {
      return undefined;
    }
  }

  return {
    schema,
    check,
    readCall(given, givenOptions) {
      let options: Fields = {};
      if (isError(givenOptions)) options.cause = givenOptions;
      else if (isObject(givenOptions)) {
        options = fill(options, givenOptions);
        delete options.details;
      }
      const { details, fault } = check(given);
      if (!details) {
        return { details, options: optionsOfBug(name, fault, given, options) };
      }
      options.message ||= messageFor(details, options);
      return { details, options };
    },
  };
}

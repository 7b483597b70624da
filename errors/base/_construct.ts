// The work of CommonError's constructor. It is kept out of the constructor
// itself: the larger that frame is, the slower the stack is captured.

import { attempt, peek } from "../../internal/attempt.ts";
import {
  isError,
  isObject,
  isPlainObject,
  isString,
} from "../../internal/guards.ts";
import { put } from "../../internal/properties.ts";
import type { ErrorClass } from "./types.ts";
import { buildMessage, withHint } from "./_message.ts";
import { state } from "./_state.ts";
import { isErrorStatus } from "./_status_names.ts";
import { type Traits, traitsOf } from "./_traits.ts";

type Fields = Record<string, unknown>;

/** What one instance is made of. */
export interface InstanceParts {
  name: string;
  message: string;
  status: number;
  code: unknown;
  options: Fields;
  defaults: Fields;
  /** The read-only `details` of a defined error that has them. */
  details?: PropertyDescriptor;
}

/** Copies what can be read of `source`. An `undefined` replaces nothing. */
export function fill(target: object, source: unknown): Fields {
  try {
    for (const key in source as Fields) {
      const value = peek(source, key);
      if (value !== undefined || !(key in target)) put(target, key, value);
    }
  } catch {
    // A proxy that will not list its keys.
  }
  return target as Fields;
}

/** The options that `(message, data, cause)` stands for. */
function messageForm(
  traits: Traits,
  [message, data, givenCause]: unknown[],
): Fields {
  const options: Fields = { message };
  const cause = givenCause ?? peek(data, "cause");
  if (cause !== undefined) options.cause = cause;
  if (data !== undefined) options[traits.second ?? "data"] = data;
  return options;
}

/** The options that an object stands for. An error in their place is the cause. */
function objectForm(traits: Traits, given: Fields): Fields {
  if (isPlainObject(given)) return traits.normalize?.(given) ?? given;
  return traits.adopt?.(given) ?? (isError(given) ? { cause: given } : given);
}

/** The class's defaults, then those that follow from the options, then a subclass's. */
function defaultsFor(traits: Traits, options: Fields, given: unknown): Fields {
  if (!traits.derive && !given) return traits.defaults;
  const derived = attempt(() => traits.derive?.(options));
  return fill({ ...traits.defaults, ...derived }, given);
}

function statusFor(
  type: ErrorClass,
  options: Fields,
  defaults: Fields,
): number {
  const { status = defaults.status } = options;
  if (isErrorStatus(status)) return status;
  return state().statusOf?.(type, options.name) ?? type.status!;
}

/** A defined error's code is part of its contract, so it takes none from a cause. */
function codeFor(
  traits: Traits,
  { code, cause, noHoistCode }: Fields,
): unknown {
  if (!cause || noHoistCode || traits.contract) return code;
  return code ?? peek(cause, "code");
}

function partsFromOptions(
  type: ErrorClass,
  traits: Traits,
  given: Fields,
  givenDefaults?: unknown,
): InstanceParts {
  const options = objectForm(traits, given);
  const defaults = defaultsFor(traits, options, givenDefaults);
  const status = statusFor(type, options, defaults);
  const name = isString(options.name) ? options.name : traits.name;

  if (status === 404 && traits.disguise) {
    // Nothing that the caller wrote about a masked denial may show.
    const notFound = traitsOf(traits.disguise)!;
    const message = buildMessage(notFound, options, defaults, status);
    const { code } = notFound.defaults;
    return { name, message, status, code, options, defaults };
  }
  const { hint = defaults.hint } = options;
  const message = withHint(
    options.message || buildMessage(traits, options, defaults, status),
    hint,
  );
  const code = codeFor(traits, options);
  return { name, message, status, code, options, defaults };
}

/** What to make of a constructor's arguments, in any form. */
export function partsOf(type: ErrorClass, args: unknown[]): InstanceParts {
  const traits = traitsOf(type)!;
  const [first, second] = args;
  if (traits.contract?.details) {
    const { details, options } = traits.contract.details.readCall(
      first,
      second,
    );
    const parts = partsFromOptions(type, traits, options);
    parts.details = { value: details, enumerable: true };
    return parts;
  }
  const options = isObject(first) ? first : messageForm(traits, args);
  const defaults = isObject(first) ? second : undefined;
  try {
    return partsFromOptions(type, traits, options, defaults);
  } catch {
    // An option threw when it was read. The copy leaves it out.
    return partsFromOptions(type, traits, fill({}, options), defaults);
  }
}

export function assignFields(error: object, parts: InstanceParts): void {
  fill(error, parts.defaults);
  const fields = fill(error, parts.options);
  fields.name = parts.name;
  fields.message = parts.message;
  fields.status = parts.status;
  if (parts.code !== undefined) fields.code = parts.code;
  if (parts.details) Object.defineProperty(error, "details", parts.details);
}

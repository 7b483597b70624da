// The work of CommonError's constructor. It is kept out of the constructor
// itself: the larger that frame is, the slower the stack is captured.

import { attempt, isObject, isString, peek, put } from "./_inspect.ts";
import { buildMessage } from "./_message.ts";
import { planOf } from "./_plan.ts";
import { show } from "./_snapshot.ts";
import { state } from "./_state.ts";
import { isErrorStatus } from "./_status_names.ts";
import type { ErrorClass } from "./types.ts";

type Fields = Record<string, unknown>;

/** What an instance is made of. */
export interface Blueprint {
  name: string;
  message: string;
  status: number;
  code: unknown;
  options: Fields;
  defaults: Fields;
}

/** Copies what can be read of `source`. An `undefined` replaces nothing. */
function fill(target: object, source: unknown): Fields {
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

/** What to make of the arguments of either form. */
export function blueprint(
  type: ErrorClass,
  first: unknown,
  second?: unknown,
  third?: unknown,
): Blueprint {
  const plan = planOf(type);
  let options = first as Fields;
  let { defaults } = plan;
  if (!isObject(first)) {
    options = { message: first };
    third ??= peek(second, "cause");
    if (third !== undefined) options.cause = third;
    if (second !== undefined) options[plan.second ?? "data"] = second;
    second = undefined;
  }
  try {
    if (options instanceof Error) options = { cause: options };
    if (plan.derive || second) {
      defaults = fill(
        { ...defaults, ...attempt(() => plan.derive?.(options)) },
        second,
      );
    }
    let {
      cause,
      code,
      name,
      hint = defaults.hint,
      status = defaults.status,
      message,
    } = options;
    if (!isErrorStatus(status)) {
      status = state().statusOf?.(type, name) ?? type.status;
    }
    if (!isString(name)) name = plan.name;
    if (cause && !options.noHoistCode) code ??= peek(cause, "code");

    const disguise = status === 404 && plan.disguise && planOf(plan.disguise);
    // Nothing that the caller wrote about a masked denial may show.
    if (disguise) {
      message = hint = undefined;
      code = disguise.defaults.code;
    }
    message ||= buildMessage(
      disguise || plan,
      options,
      defaults,
      status as number,
    );
    if (!isString(message)) message = show(message);
    if (isString(hint) && !(message as string).endsWith(hint)) {
      message += " " + hint;
    }
    return { name, message, status, code, options, defaults } as Blueprint;
  } catch {
    // An option threw when it was read. The copy leaves it out.
    return blueprint(type, fill({}, options), second);
  }
}

export function assignFields(error: object, made: Blueprint): void {
  const fields = fill(fill(error, made.defaults), made.options);
  fields.name = made.name;
  fields.message = made.message;
  fields.status = made.status;
  if (made.code !== undefined) fields.code = made.code;
}

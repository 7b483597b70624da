import {
  A_FUNCTION,
  checkOptions,
  refuse,
  type Rule,
} from "../../errors/internal.ts";
import { peek } from "../../internal/attempt.ts";
import { isFunction } from "../../internal/guards.ts";
import { COMMON_RULES, HTTP_RULES } from "./_options.ts";
import type { ErrorPolicy } from "./error_policy.ts";

/** A policy that has been checked, as the options of the shared core. */
export type StrictPolicy<Context> = ErrorPolicy<Context> & { strict: true };

const MAPPERS: Rule = [
  "a function, or a list of functions",
  (it) => [it].flat().every(isFunction),
];

/** What to write in place of each option that only the older handlers have. */
const REPLACED = {
  strict: "Remove it: this handler is always strict.",
  withError: "Use 'log'.",
  returnValue: "Use 'format'.",
  debug: "Use 'log'.",
};

/** Refuses a wrong policy when a handler is made, and not at its first error. */
export function checkPolicy<Context>(
  name: string,
  policy: ErrorPolicy<Context>,
): StrictPolicy<Context> {
  for (const [key, hint] of Object.entries(REPLACED)) {
    if (peek(policy, key) !== undefined) {
      refuse(name, key, "is not known", hint);
    }
  }
  const { expose, relay, errorId } = COMMON_RULES;
  checkOptions(name, policy, {
    mapError: MAPPERS,
    log: A_FUNCTION,
    ...HTTP_RULES,
    expose,
    relay,
    errorId,
    onUndeclared: A_FUNCTION,
  });
  return { ...policy, strict: true };
}

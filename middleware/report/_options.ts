import {
  A_BOOLEAN,
  A_FUNCTION,
  A_STRING,
  checkOptions,
  formatRule,
  type Rule,
} from "../../errors/internal.ts";
import { isBoolean, isFunction } from "../../internal/guards.ts";

const BOOLEAN_OR_FUNCTION: Rule = [
  "true, false or a function",
  (it) => isBoolean(it) || isFunction(it),
];

/** The options of every handler. */
export const COMMON_RULES = {
  strict: A_BOOLEAN,
  withError: A_FUNCTION,
  expose: BOOLEAN_OR_FUNCTION,
  relay: A_BOOLEAN,
  errorId: BOOLEAN_OR_FUNCTION,
  debug: A_BOOLEAN,
};

/** The options of every handler for HTTP. */
export const HTTP_RULES = {
  format: /* @__PURE__ */ formatRule("write"),
  challenge: A_STRING,
  pass: A_FUNCTION,
};

/**
 * Refuses wrong options when a handler is made, and not at its first error.
 *
 * @param more The rules of the options that only this handler has.
 */
export function checkHandlerOptions(
  name: string,
  options: unknown,
  more?: Record<string, Rule>,
): void {
  checkOptions(name, options, {
    ...HTTP_RULES,
    returnValue: ["anything", () => true],
    ...COMMON_RULES,
    ...more,
  });
}

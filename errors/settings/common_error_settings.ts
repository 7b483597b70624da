import { isErrorClass, isObject, isStringList } from "../../internal/guards.ts";
import { A_BOOLEAN, type Rule } from "../base/_rules.ts";
import { type CommonErrorSettings, state } from "../base/_state.ts";
import { checkOptions } from "../catalogue/_check_options.ts";

const NAME = "commonErrorSettings";

const RULES: Record<keyof CommonErrorSettings, Rule> = {
  ignoreForMessage: [
    'a list of strings or "all"',
    (it) => it === "all" || isStringList(it),
  ],
  noInstanceHidingOnWrap: A_BOOLEAN,
  wrapUserErrorType: ["an error class", isErrorClass],
};

/**
 * Reads a setting. An option that is passed to a call wins over it.
 *
 * @example
 * ```ts
 * import { commonErrorSettings, NotFoundError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * commonErrorSettings("ignoreForMessage", ["resource"]);
 * const error = new NotFoundError({ resource: "user" });
 * assertEquals(error.message, "Resource not found.");
 *
 * commonErrorSettings();
 * ```
 *
 * @throws {ArgumentInvalidError} If a key is unknown, or a value is wrong.
 */
export function commonErrorSettings<Key extends keyof CommonErrorSettings>(
  key: Key,
): CommonErrorSettings[Key];
/** Sets a setting. */
export function commonErrorSettings<Key extends keyof CommonErrorSettings>(
  key: Key,
  value: CommonErrorSettings[Key],
): void;
/** Sets many settings, or with no argument resets them all. */
export function commonErrorSettings(settings?: CommonErrorSettings): void;
export function commonErrorSettings(...args: unknown[]): unknown {
  const [key, value] = args as [keyof CommonErrorSettings, unknown];
  const changes = isObject(key) ? key : { [key]: value };
  if (args.length === 0) {
    state().settings = {};
    return;
  }
  checkOptions(NAME, changes, RULES);
  const settings = { noInstanceHidingOnWrap: false, ...state().settings };
  if (args.length === 1 && !isObject(key)) return settings[key];

  Object.assign(settings, changes);
  if (Array.isArray(settings.ignoreForMessage)) {
    settings.ignoreForMessage = Object.freeze([...settings.ignoreForMessage]);
  }
  state().settings = settings;
}

import {
  isBoolean,
  isFunction,
  isString,
  isStringList,
} from "../../internal/guards.ts";
import { show } from "./_show.ts";

/** What an option must be: its description, and the test. */
export type Rule = readonly [string, (value: unknown) => boolean];

export const A_BOOLEAN: Rule = ["true or false", isBoolean];
export const A_FUNCTION: Rule = ["a function", isFunction];
export const A_STRING: Rule = ["a string", isString];
export const STRINGS: Rule = ["a list of strings", isStringList];

export function oneOf(...choices: string[]): Rule {
  return [
    choices.map((it) => `"${it}"`).join(" or "),
    (it) => choices.includes(it as string),
  ];
}

/** "must be a list, and is '7'" */
export function mustBe(expected: string, value: unknown): string {
  return `must be ${expected}, and is '${show(value)}'`;
}

import { isObject } from "./_inspect.ts";
import { show } from "./_snapshot.ts";
import { suggest } from "./_suggest.ts";
import { ArgumentInvalidError } from "./catalogue/argument.ts";

/**
 * Throws for a wrong call of one of the library's functions. That is a bug in
 * the program and not the client's fault, so it answers 500 and is not exposed.
 */
export function refuse(
  functionName: string,
  argumentName: string,
  issue: string,
  hint?: string,
): never {
  throw new ArgumentInvalidError({
    endpointType: "function",
    endpointName: functionName,
    argumentName,
    issue,
    hint,
    status: 500,
    ignoreForMessage: [],
  });
}

/** "must be a list, and is '7'" */
export function mustBe(expected: string, value: unknown): string {
  return `must be ${expected}, and is '${show(value)}'`;
}

/** What an option must be: the words for it, and the test. */
export type Rule = readonly [string, (value: unknown) => boolean];

export const A_BOOLEAN: Rule = ["true or false", (it) => it === !!it];
export const A_FUNCTION: Rule = [
  "a function",
  (it) => typeof it === "function",
];
export const STRINGS: Rule = [
  "a list of strings",
  (it) => Array.isArray(it) && it.every((item) => typeof item === "string"),
];

export function oneOf(...choices: string[]): Rule {
  return [
    choices.map((it) => `"${it}"`).join(" or "),
    (it) => choices.includes(it as string),
  ];
}

/** Refuses an unknown option, and a known one that breaks its rule. */
export function checkOptions(
  functionName: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
): void {
  if (!isObject(options)) {
    refuse(functionName, "options", mustBe("an object", options));
  }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key)) {
      refuse(
        functionName,
        key,
        "is not known",
        suggest(key, Object.keys(rules)),
      );
    }
    const [expected, holds] = rules[key]!;
    if (value !== undefined && !holds(value)) {
      refuse(functionName, key, mustBe(expected, value));
    }
  }
}

import { isObject } from "../../internal/guards.ts";
import { mustBe, type Rule } from "../base/_rules.ts";
import { suggest } from "../../internal/suggest.ts";
import { refuse } from "./_refuse.ts";

/** Throws for an unknown option, and for a value that breaks its rule. */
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
      const hint = suggest(key, Object.keys(rules));
      refuse(functionName, key, "is not known", hint);
    }
    const [expected, holds] = rules[key]!;
    if (value !== undefined && !holds(value)) {
      refuse(functionName, key, mustBe(expected, value));
    }
  }
}

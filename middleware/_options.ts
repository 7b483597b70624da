import { checkOptions } from "../errors/lent.ts";
import { isString } from "../internal/guards.ts";
import { A_FUNCTION, oneOf, type Rule } from "../internal/rules.ts";

export const EXPOSE: Rule = [
  "true, false or a function",
  (it) => typeof it === "boolean" || typeof it === "function",
];

const RULES: Record<string, Rule> = {
  format: oneOf("json", "problem", "negotiate"),
  returnValue: ["anything", () => true],
  withError: A_FUNCTION,
  expose: EXPOSE,
  challenge: ["a string", isString],
};

/** Refuses wrong options when a handler is made, and not at its first error. */
export function checkHandlerOptions(name: string, options: unknown): void {
  checkOptions(name, options, RULES);
}

/** What the `expose` option says of one error. Anything unclear hides it. */
export function decideExpose<Context>(
  expose: boolean | ((error: unknown, context: Context) => unknown) | undefined,
  thrown: unknown,
  context: Context,
): boolean | undefined {
  if (typeof expose !== "function") return expose;
  try {
    const verdict = expose(thrown, context);
    if (verdict instanceof Promise) verdict.catch(() => {});
    return verdict === undefined ? verdict : verdict === true;
  } catch {
    return false;
  }
}

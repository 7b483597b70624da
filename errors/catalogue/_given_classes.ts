import { nameOf } from "../../internal/classes.ts";
import { isErrorClass } from "../../internal/guards.ts";
import type { ErrorClass } from "../../internal/types.ts";
import { checkOptions } from "./_check_options.ts";

/** The options of `deserializeError()` and `errorFromResponse()`. */
export interface ReviveOptions {
  /** Your own classes, found by `typeName` or name. No constructor of theirs runs. */
  classes?: readonly ErrorClass[] | undefined;
}

/** The caller's classes, by name. */
export function givenClasses(
  functionName: string,
  options: ReviveOptions | undefined,
): Map<string, ErrorClass> | undefined {
  if (options === undefined) return undefined;
  checkOptions(functionName, options, {
    classes: [
      "a list of error classes",
      (it) =>
        Array.isArray(it) &&
        it.every(isErrorClass),
    ],
  });
  return new Map(options.classes?.map((type) => [nameOf(type), type]));
}

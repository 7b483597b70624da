import { nameOf } from "../base/_class_names.ts";
import { isErrorClass, isObject, isRecord } from "../../internal/guards.ts";
import { mustBe, type Rule } from "../base/_rules.ts";
import type { ErrorClass } from "../base/types.ts";
import { traitsOf } from "../base/_traits.ts";
import { checkOptions } from "./_check_options.ts";
import { refuse } from "./_refuse.ts";

/** Error classes by their names, as `throws()` takes them. */
export type ErrorClasses = Readonly<Record<string, ErrorClass>>;

/** The options of `deserializeError()` and `errorFromResponse()`. */
export interface ReviveOptions {
  /**
   * Your own classes, as a list or by name. Their constructors do not run.
   *
   * @default {[]}
   */
  classes?: readonly ErrorClass[] | ErrorClasses | undefined;
}

const CLASSES: Rule = [
  "a list or an object of error classes",
  (it) => isObject(it) && Object.values(it).every(isErrorClass),
];

function isLibraryClass(value: unknown): value is ErrorClass {
  return isErrorClass(value) && traitsOf(value) !== undefined;
}

export const A_LIBRARY_CLASS: Rule = [
  "a catalogue, registered or defined class",
  isLibraryClass,
];

/** The caller's classes, by name, once its options have been checked. */
export function givenClasses(
  functionName: string,
  options: ReviveOptions | undefined,
  otherRules?: Record<string, Rule>,
): Map<string, ErrorClass> | undefined {
  if (options === undefined) return undefined;
  checkOptions(functionName, options, { classes: CLASSES, ...otherRules });
  const { classes = [] } = options;
  return new Map(
    Array.isArray(classes)
      ? classes.map((type) => [nameOf(type), type])
      : Object.entries(classes),
  );
}

/** Throws unless `classes` is an object of library classes, each under its own name. */
export function checkDeclaredClasses(
  functionName: string,
  classes: unknown,
): void {
  if (!isRecord(classes)) {
    const issue = mustBe("an object of error classes", classes);
    refuse(functionName, "classes", issue, "Write { NotFoundError }.");
  }
  for (const [key, type] of Object.entries(classes)) {
    if (!isLibraryClass(type)) {
      const [expected] = A_LIBRARY_CLASS;
      refuse(functionName, key, mustBe(expected, type));
    }
    if (nameOf(type) !== key) {
      refuse(
        functionName,
        key,
        `is not the name of its class, which is '${nameOf(type)}'`,
        "Use that as the key, or give the class a static typeName.",
      );
    }
  }
}

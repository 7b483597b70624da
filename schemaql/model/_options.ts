// A schema's options, from its tree's config and from its caller.

import {
  A_BOOLEAN,
  checkDeclaredClasses,
  checkOptions,
  mustBe,
  oneOf,
  refuse,
  type Rule,
} from "../../errors/internal.ts";
import { peek } from "../../internal/attempt.ts";
import { isRecord, isString, isStringList } from "../../internal/guards.ts";
import { CHOICES } from "./_choices.ts";
import { isDocument } from "./_plain_sdl.ts";
import type { SchemaQLOptions } from "./types.ts";

/** The key of `schema.config.*`, at the root of a tree. */
export const CONFIG_KEY = "schema.config";

function isSdlOption(value: unknown): boolean {
  return [value].flat().every((it) => isString(it) || isDocument(it));
}

const OPTION_RULES: Record<keyof SchemaQLOptions, Rule> = {
  strict: A_BOOLEAN,
  nonNull: oneOf(...CHOICES.nonNull),
  twins: oneOf(...CHOICES.twins),
  naming: oneOf(...CHOICES.naming),
  descriptions: oneOf(...CHOICES.descriptions),
  with: ["SDL or a list of it", isSdlOption],
  errors: ["an object of error classes", isRecord],
  requireTypename: A_BOOLEAN,
  knownGaps: ['a list of names such as "Query.later"', isStringList],
};

export function checkSchemaOptions(
  functionName: string,
  options: unknown,
): void {
  // An array's own method would be read as the option `with`.
  if (Array.isArray(options)) {
    refuse(functionName, "options", mustBe("an object", options));
  }
  checkOptions(functionName, options, OPTION_RULES);
  const { errors } = options as SchemaQLOptions;
  if (errors) checkDeclaredClasses(functionName, errors);
}

/** The options that have one value. A caller adds to the others, which are lists. */
const SINGLE = [
  "strict",
  "nonNull",
  "twins",
  "naming",
  "descriptions",
  "requireTypename",
] as const;

/** Whether this is a config. A type may have that file name, if it has a `name`. */
export function isConfig(key: string, value: unknown): boolean {
  return key === CONFIG_KEY && peek(value, "model") === undefined &&
    peek(value, "kind") === undefined;
}

/** The options in a tree's `schema.config`, checked. */
export function configOf(tree: Record<string, unknown>): SchemaQLOptions {
  const config = tree[CONFIG_KEY];
  if (config === undefined || !isConfig(CONFIG_KEY, config)) return {};
  const isNamedExport = Object.entries(Object(config)).some(([key, it]) =>
    !Object.hasOwn(OPTION_RULES, key) && isRecord(it)
  );
  if (isNamedExport) {
    refuse(
      "defineConfig",
      "options",
      "is a named export",
      "Make it the default export.",
    );
  }
  checkSchemaOptions("defineConfig", config);
  return config as SchemaQLOptions;
}

function withImplied(options: SchemaQLOptions): SchemaQLOptions {
  if (!options.strict) return options;
  const { nonNull = "both", twins = "used" } = options;
  return { ...options, nonNull, twins };
}

/** The first option on which the caller and the config disagree, with the config's value. */
export function contradiction(
  config: SchemaQLOptions,
  given: SchemaQLOptions,
): { option: typeof SINGLE[number]; value: unknown } | undefined {
  const set = withImplied(config);
  const option = SINGLE.find((it) =>
    given[it] !== undefined && set[it] !== undefined && given[it] !== set[it]
  );
  return option && { option, value: set[option] };
}

/** Merges the config's options with the caller's, and adds what `strict` implies. */
export function joinOptions(
  config: SchemaQLOptions,
  given: SchemaQLOptions,
): SchemaQLOptions {
  const single = SINGLE.map((it) => [it, config[it] ?? given[it]]);
  const outside = config.with === undefined
    ? given.with
    : [config.with, given.with ?? []].flat();
  return withImplied({
    ...Object.fromEntries(single),
    with: outside,
    errors: { ...given.errors, ...config.errors },
    knownGaps: [...config.knownGaps ?? [], ...given.knownGaps ?? []],
  });
}

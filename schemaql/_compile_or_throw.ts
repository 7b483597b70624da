import type { DocumentNode } from "graphql";
import { checkOptions, refuse } from "../errors/lent.ts";
import { isPromise, isRecord, isString } from "../internal/guards.ts";
import { mustBe, oneOf } from "../internal/rules.ts";
import { CHOICES } from "./model/_choices.ts";
import { compile, type Compiled } from "./_compile.ts";
import type { Text } from "./model/_model.ts";
import { isDocument, sdlText } from "./read/_tree_values.ts";
import { SchemaQLError } from "./schemaql_error.ts";
import type { SchemaQLOptions } from "./model/types.ts";

function isSdlOption(value: unknown): boolean {
  return [value].flat().every((it) => isString(it) || isDocument(it));
}

function outsideOf({ with: given }: SchemaQLOptions): Text[] | undefined {
  if (given === undefined) return undefined;
  return [given].flat().map((sdl, at) => ({
    path: [Array.isArray(given) ? `with[${at}]` : "with"],
    model: sdlText(sdl as string | DocumentNode),
  }));
}

/** Checks a function's arguments, compiles the tree, and throws its faults. */
export function compileOrThrow(
  functionName: string,
  tree: unknown,
  options: SchemaQLOptions,
): Compiled {
  if (isPromise(tree)) {
    refuse(functionName, "tree", "is a promise", "Await it first.");
  }
  if (!isRecord(tree)) {
    refuse(functionName, "tree", mustBe("an object of type definitions", tree));
  }
  if (isDocument(tree)) {
    refuse(
      functionName,
      "tree",
      "is a document",
      "Give it a key: { schema: document }.",
    );
  }
  checkOptions(functionName, options, {
    nonNull: oneOf(...CHOICES.nonNull),
    naming: oneOf(...CHOICES.naming),
    descriptions: oneOf(...CHOICES.descriptions),
    with: ["SDL or a list of it", isSdlOption],
  });
  const compiled = compile(tree, options, { outside: outsideOf(options) });
  const { faults, hasMoreFaults } = compiled;
  if (hasMoreFaults) {
    throw new SchemaQLError({ faults, hint: "There are more faults." });
  }
  if (faults.length) throw new SchemaQLError({ faults });
  return compiled;
}

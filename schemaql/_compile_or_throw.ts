import { mustBe, refuse } from "../errors/internal.ts";
import { isPromise, isRecord } from "../internal/guards.ts";
import { compile, type Compiled } from "./_compile.ts";
import {
  checkSchemaOptions,
  CONFIG_KEY,
  configOf,
  contradiction,
  joinOptions,
} from "./model/_options.ts";
import { isDocument } from "./model/_plain_sdl.ts";
import type { SchemaQLOptions } from "./model/types.ts";
import { SchemaQLError } from "./schemaql_error.ts";

/** Checks a public function's arguments, compiles the tree, and throws any schema errors. */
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
  checkSchemaOptions(functionName, options);
  const config = configOf(tree);
  const clash = contradiction(config, options);
  if (clash) {
    const issue = `is '${
      options[clash.option]
    }', and ${CONFIG_KEY} makes it '${clash.value}'`;
    refuse(functionName, clash.option, issue, "Leave the argument out.");
  }

  const compiled = compile(tree, joinOptions(config, options), {
    isServed: functionName === "schemaConfig",
  });
  const { diagnostics, hasMoreDiagnostics } = compiled;
  if (hasMoreDiagnostics) {
    throw new SchemaQLError({
      faults: diagnostics,
      hint: "There are more faults.",
    });
  }
  if (diagnostics.length) throw new SchemaQLError({ faults: diagnostics });
  return compiled;
}

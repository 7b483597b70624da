// The two generators that the type benchmarks compare.

import { execFileSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as typescriptResolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";

const BIN = fileURLToPath(
  new URL("../../esm/scripts/cli/bin.js", import.meta.url),
);

/** The text of graphql-codegen's resolver types for some SDL. */
export function runCodegen(sdl, mappers) {
  return codegen({
    filename: "generated.ts",
    schema: parse(sdl),
    documents: [],
    config: { mappers, enumsAsTypes: true },
    skipDocumentsValidation: true,
    plugins: [{ typescript: {} }, { typescriptResolvers: {} }],
    pluginMap: { typescript, typescriptResolvers },
  });
}

/** Writes `tree.mts` for the folder `s` in `dir`. */
export function runIndex(dir, extensions) {
  const args = "index s --import-extension js --out tree.mts".split(" ");
  execFileSync(process.execPath, [BIN, ...args, "--extensions", extensions], {
    cwd: dir,
  });
}

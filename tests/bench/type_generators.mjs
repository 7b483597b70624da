// The generators that the type benchmarks compare.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as typescriptResolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";
import { writeFiles } from "../support/follow.mjs";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));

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

/** Runs the built command line on the folder `s` in `dir`. */
function runBarback(dir, command, flags) {
  const bin = path.join(ROOT, "esm/scripts/cli/bin.js");
  const args = `${command} s --import-extension js ${flags}`.split(" ");
  execFileSync(process.execPath, [bin, ...args], { cwd: dir });
}

/** Writes `tree.mts`. */
export function runIndex(dir) {
  runBarback(dir, "index", "--extensions graphql --out tree.mts");
}

/** Writes `types.mts`, from the `Options` of `options.mts`. */
export function runBarbackCodegen(dir) {
  runBarback(dir, "codegen", "--options options.mts --out types.mts");
}

/** Lets the files below `dir` import the built package by its name. */
export function linkPackage(dir) {
  const scope = path.join(dir, "node_modules/@barback");
  fs.mkdirSync(scope, { recursive: true });
  fs.symlinkSync(ROOT, path.join(scope, "kit"), "junction");
}

const derivedTypes = (schema) =>
  `import type * as Kit from "@barback/kit/schemaql";
  import type { Options } from "./options.mjs";
  ${schema}
  export type Resolvers = Kit.Resolvers<Tree, Options>;
  export type IsComplete<Maps> = Kit.IsComplete<Tree, Options, Maps>;`;

/**
 * Writes some files, and a `types.mts` that exports the `Resolvers` of some SDL.
 *
 * @param way "graphql-codegen", "barback codegen", "barback index" or "plain SDL".
 * @param rows The types whose source, such as `UserRow`, is in `rows.mts`.
 */
export async function writeProject(dir, way, { sdl, files, rows = [] }) {
  const sources = rows.map((it) => `${it}: import("./rows.mjs").${it}Row`);
  writeFiles(dir, {
    ...files,
    "s/schema.graphql": sdl,
    "options.mts":
      `export type Options = { strict: true; sources: { ${sources} } };`,
  });
  const writeTypes = (text) => writeFiles(dir, { "types.mts": text });
  if (way === "graphql-codegen") {
    const mappers = rows.map((it) => [it, `./rows.mjs#${it}Row`]);
    writeTypes(await runCodegen(sdl, Object.fromEntries(mappers)));
  } else if (way === "barback codegen") {
    runBarbackCodegen(dir);
  } else if (way === "barback index") {
    runIndex(dir);
    writeTypes(derivedTypes('import type { Tree } from "./tree.mjs";'));
  } else writeTypes(derivedTypes(`type Tree = ${JSON.stringify(sdl)};`));
}

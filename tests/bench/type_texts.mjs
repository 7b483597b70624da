// The length of what the compiler writes about resolvers: its messages and its declarations.

import assert from "node:assert/strict";
import path from "node:path";
import ts from "../../node_modules/typescript/lib/typescript.js";
import { openEditor } from "../support/language_service.mjs";
import { cyclicFilters } from "../support/cyclic_filters.mjs";
import { writeProject } from "./type_generators.mjs";
import { schemaOf } from "./type_projects.mjs";

const WAYS = ["barback codegen", "graphql-codegen", "barback index"];

function messageLength(editor) {
  const errors = editor.errors("main.mts");
  assert.equal(errors.length, 1, errors.join("\n"));
  return `${errors[0].length} characters`;
}

function declarationSize(editor) {
  const { text, codes } = editor.declarations("main.mts");
  return codes.length ? `TS${codes[0]}` : `${text.length} bytes`;
}

const { sdl } = schemaOf(200);

/** Each row's SDL, its resolver map, and what is measured. */
const ROWS = {
  "message, a number for a string": [
    sdl,
    "{ Type7: { label: () => 1 } }",
    messageLength,
  ],
  "message, an object that lacks fields": [
    sdl,
    '{ Type7: { next: () => ({ id: "1" }) } }',
    messageLength,
  ],
  "message, the same from an async function": [
    sdl,
    '{ Type7: { next: async () => ({ id: "1" }) } }',
    messageLength,
  ],
  "message, a list of them from an async function": [
    sdl,
    '{ Type7: { others: async () => [{ id: "1" }] } }',
    messageLength,
  ],
  ".d.ts, 12 cyclic inputs": [
    cyclicFilters(12),
    "{ Query: { count: (_, { where }) => where ? 1 : 0 } }",
    declarationSize,
  ],
  ".d.ts, 20 cyclic inputs": [
    cyclicFilters(20),
    "{ Query: { count: (_, { where }) => where ? 1 : 0 } }",
    declarationSize,
  ],
};

/** Prints a table of the rows whose names are selected. */
export async function printTextLengths(dir, isSelected) {
  const rows = Object.entries(ROWS).filter(([name]) => isSelected(name));
  if (rows.length === 0) return;
  console.log(`\n| text | ${WAYS.join(" | ")} |\n| --- | --- | --- | --- |`);
  for (const [at, [name, [sdl, map, measure]]] of rows.entries()) {
    const main = `import type { Resolvers } from "./types.mjs";
      export const resolvers = ${map} satisfies Resolvers;`;
    const cells = [];
    for (const way of WAYS) {
      const folder = path.join(dir, `${at}`, way);
      await writeProject(folder, way, { sdl, files: { "main.mts": main } });
      const options = { declaration: true };
      cells.push(measure(openEditor(ts, folder, ["main.mts"], options)));
    }
    console.log(`| ${[name, ...cells].join(" | ")} |`);
  }
}

// The time from an edit in a resolver file to what an editor asks for next, through
// TypeScript 5.9's language service. It includes the update of the program.

import assert from "node:assert/strict";
import path from "node:path";
import ts from "../../node_modules/typescript/lib/typescript.js";
import { openEditor } from "../support/language_service.mjs";
import { median } from "./measure.mjs";
import { writeProject } from "./type_generators.mjs";
import { schemaOf } from "./type_projects.mjs";

const EDITED = "edited.mts";
const CHECK = "check.mts";

const editedFile = (edit) =>
  `import type { Resolvers } from "./types.mjs";
export default {
  Type7: { label: (parent, { like }) => "${edit}" + parent.name + like?.count },
} satisfies Resolvers;`;

/** A server with a resolver for each type. The edited file must not pay for its check. */
async function open(dir, way, hasRows) {
  const { sdl, each } = schemaOf(200);
  const check = way === "graphql-codegen"
    ? "maps satisfies readonly G.Resolvers[];"
    : "true satisfies G.IsComplete<typeof maps>;";
  const row = (name) =>
    `export type ${name}Row = { id: number; name: string; summary: string | null; count: number;
      weight: number; isActive: boolean; tags: string[]; scores: number[]; createdAt: string };`;
  const relations = hasRows ? "next: () => null, others: () => []," : "";
  await writeProject(dir, way, {
    sdl,
    rows: hasRows ? each((it) => it).split("\n") : [],
    files: {
      "rows.mts": each(row),
      [EDITED]: editedFile(0),
      "others.mts": `import type { Resolvers } from "./types.mjs";
        export default { ${
        each((it) =>
          `${it}: { ${relations} label: (parent, { prefix }) => prefix + parent.name },`
        )
      } } satisfies Resolvers;`,
      [CHECK]: `import type * as G from "./types.mjs";
        import edited from "./edited.mjs";
        import others from "./others.mjs";
        const maps = [edited, others] as const;
        ${check}`,
    },
  });
  return openEditor(ts, dir, [CHECK, EDITED]);
}

const completing = (snippet, expected) => (editor) =>
  assert.ok(editor.completions(EDITED, snippet).includes(expected), snippet);
const checking = (file) => (editor) =>
  assert.deepEqual(editor.errors(file), []);

/** What is asked for after an edit, and how many edits are timed. */
const REQUESTS = {
  "a parent's fields": [completing("parent.|name", "summary"), 60],
  "an argument's fields": [completing("like?.|count", "weight"), 60],
  "a type's resolvers": [completing("Type7: { |label", "others"), 60],
  "the edited file's errors": [checking(EDITED), 60],
  "the check's errors": [checking(CHECK), 8],
};

/** Each project's way to its types, whether each type has a row as its source, and its requests. */
const PROJECTS = {
  "`barback codegen`": ["barback codegen", false, Object.keys(REQUESTS)],
  "`barback codegen`, with rows": [
    "barback codegen",
    true,
    Object.keys(REQUESTS),
  ],
  "`barback index`": ["barback index", false, ["a parent's fields"]],
  "SDL in a .ts file": ["plain SDL", false, ["a parent's fields"]],
};

let edits = 0;

function timeEdit(editor, request) {
  const start = performance.now();
  editor.edit(EDITED, editedFile(++edits));
  request(editor);
  return performance.now() - start;
}

/** The median time of each editor. They take turns, so that a busy moment falls on all. */
function timeEditors(editors, [request, count]) {
  const warmUps = count / 4;
  const rounds = Array.from(
    { length: warmUps + count },
    () => editors.map((it) => timeEdit(it, request)),
  ).slice(warmUps);
  return editors.map((_, at) => median(rounds.map((it) => it[at])));
}

/** Prints a table of the projects whose names are selected. */
export async function printEditorTimes(dir, isSelected) {
  const projects = Object.entries(PROJECTS)
    .filter(([name]) => isSelected(`editor, ${name}`));
  if (projects.length === 0) return;
  console.log("\n| 200 types | after an edit | time | codegen's | ratio |");
  console.log("| --- | --- | --- | --- | --- |");
  for (const [at, [name, [way, hasRows, requests]]] of projects.entries()) {
    const editors = [
      await open(path.join(dir, `ours${at}`), way, hasRows),
      await open(path.join(dir, `theirs${at}`), "graphql-codegen", hasRows),
    ];
    for (const request of requests) {
      const [ours, theirs] = timeEditors(editors, REQUESTS[request]);
      const cells = [ours, theirs].map((it) => `${it.toFixed(1)} ms`);
      const ratio = (ours / theirs).toFixed(1);
      console.log(`| ${[name, request, ...cells, ratio].join(" | ")} |`);
    }
  }
}

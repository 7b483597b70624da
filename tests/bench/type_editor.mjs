// The time from an edit in a resolver file to its completions, through TypeScript
// 5.9's language service. It includes the update of the program.

import assert from "node:assert/strict";
import path from "node:path";
import ts from "../../node_modules/typescript/lib/typescript.js";
import { writeFiles } from "../support/follow.mjs";
import { openEditor } from "../support/language_service.mjs";
import { median } from "./measure.mjs";
import { runCodegen, runIndex } from "./type_generators.mjs";
import { schemaOf, SCHEMAQL } from "./type_projects.mjs";

const WARM_UPS = 10;
const EDITS = 40;
const EDITED = "s/schema.resolvers.mts";

const resolverFile = (edit) =>
  `import type { Resolve } from "../types.mjs";
export default {
  Type7: { label: (parent, { like }) => "${edit}" + parent.name + like?.count },
} satisfies Resolve;`;

/** A server that checks its folder with `Complete`, which the edited file must not pay for. */
const ofBarback = (files) => ({
  ...files,
  "s/schema.config.mts": "export default { strict: true } as const;",
  "types.mts": `import type { Resolvers } from ${SCHEMAQL};
    import type { Tree } from "./tree.mjs";
    export type Resolve = Resolvers<Tree>;`,
  "main.mts": `import type { Complete } from ${SCHEMAQL};
    import tree, { type Tree } from "./tree.mjs";
    tree satisfies Complete<Tree>;`,
});

function open(dir, files) {
  writeFiles(dir, { ...files, [EDITED]: resolverFile(0) });
  if ("s/schema.config.mts" in files) runIndex(dir, "mts,graphql");
  return openEditor(ts, dir, ["main.mts", EDITED]);
}

function timeEdit(editor, edit, [snippet, expected]) {
  const start = performance.now();
  editor.edit(EDITED, resolverFile(edit));
  const names = editor.completions(EDITED, snippet);
  const milliseconds = performance.now() - start;
  assert.ok(names.includes(expected), `${snippet} offers ${names}`);
  return milliseconds;
}

/** The median time of each editor. They take turns, so that a busy moment falls on all. */
function timeEditors(editors, place) {
  const rounds = Array.from(
    { length: WARM_UPS + EDITS },
    (_, edit) => editors.map((it) => timeEdit(it, edit, place)),
  ).slice(WARM_UPS);
  return editors.map((_, at) => median(rounds.map((it) => it[at])));
}

const asSdlFile = (sdl) => ({ "s/schema.graphql": sdl });
const asModule = (sdl) => ({
  "s/schema.mts": `export default ${JSON.stringify(sdl)} as const;`,
});

/** Each row's files, the place where completions are asked for, and a name that they must have. */
const ROWS = {
  "editor, .graphql file, a parent's fields": [
    asSdlFile,
    "parent.|name",
    "summary",
  ],
  "editor, .graphql file, an argument's fields": [
    asSdlFile,
    "like?.|count",
    "weight",
  ],
  "editor, .graphql file, a type's resolvers": [
    asSdlFile,
    "Type7: { |label",
    "others",
  ],
  "editor, SDL in a .ts file, a parent's fields": [
    asModule,
    "parent.|name",
    "summary",
  ],
};

/** Prints a table of the rows whose names are selected. */
export async function printEditorTimes(dir, isSelected) {
  const rows = Object.entries(ROWS).filter(([name]) => isSelected(name));
  if (rows.length === 0) return;
  const { sdl } = schemaOf(200);
  const codegen = open(path.join(dir, "codegen"), {
    "types.mts": `${await runCodegen(sdl)}\nexport type Resolve = Resolvers;`,
    "main.mts": 'import "./s/schema.resolvers.mjs";',
  });

  console.log("\n| completions on 200 types | time | codegen's | ratio |");
  console.log("| --- | --- | --- | --- |");
  for (const [at, [name, [filesOf, ...place]]] of rows.entries()) {
    const editor = open(path.join(dir, `${at}`), ofBarback(filesOf(sdl)));
    const [ours, theirs] = timeEditors([editor, codegen], place);
    const cells = [ours, theirs].map((it) => `${it.toFixed(1)} ms`);
    const ratio = (ours / theirs).toFixed(1);
    console.log(`| ${[name, ...cells, ratio].join(" | ")} |`);
  }
}

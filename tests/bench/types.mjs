// The compiler's cost for the built package's types, beside that for what
// graphql-codegen writes. Its arguments are words of the rows to run, such as
// "GitHub", "editor" or "message".

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { writeFiles } from "../support/follow.mjs";
import { median } from "./measure.mjs";
import { printEditorTimes } from "./type_editor.mjs";
import {
  linkPackage,
  runBarbackCodegen,
  runCodegen,
  runIndex,
} from "./type_generators.mjs";
import {
  generated,
  ofGitHub,
  ofModels,
  ofQueries,
  ofSdl,
  ofSdlFile,
} from "./type_projects.mjs";
import { printTextLengths } from "./type_texts.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const ROUNDS = 3;
const COMPILERS = {
  "5.9": path.join(HERE, "../../node_modules/typescript/bin/tsc"),
  "latest": path.join(HERE, "node_modules/typescript/bin/tsc"),
};

const ROWS = {
  "200 models": () => ofModels(200),
  "200 models, `Complete`": () => ofModels(200, { isComplete: true }),
  "200 types as SDL": () => ofSdl(200),
  "200 types as a .graphql file": () => ofSdlFile(200),
  "200 types, `barback codegen`": () => generated(ofSdlFile(200)),
  "GitHub's schema, 3 resolvers": () => ofGitHub(3),
  "GitHub's schema, 20 resolvers": () => ofGitHub(20),
  "GitHub's schema, 20 resolvers, `Complete`": () =>
    ofGitHub(20, { isComplete: true }),
  "GitHub's schema, 20 resolvers, `barback codegen`": () =>
    generated(ofGitHub(20)),
  "50 queries on 200 models": () => ofQueries(200, 50),
  "2,000 models, `Complete`": () => ofModels(2000, { isComplete: true }),
};

/** Writes a project, and gives the files to compile: ours, and then codegen's. */
async function write(dir, project) {
  const files = { ...project.files };
  if (project.sdl) {
    const types = await runCodegen(project.sdl, project.mappers);
    files["generated.mts"] =
      `${types}\ntype Resolve = Resolvers;\n${project.resolvers}`;
  }
  writeFiles(dir, files);
  if (project.isIndexed) runIndex(dir);
  if (project.isGenerated) runBarbackCodegen(dir);
  return Object.keys(files).filter((it) => /^(main|generated)\./.test(it)).map((
    it,
  ) => path.join(dir, it));
}

function check(compiler, file) {
  const flags =
    "--noEmit --strict --skipLibCheck --module nodenext --target es2022 --lib es2022,dom --types graphql --extendedDiagnostics";
  const report = execFileSync(
    process.execPath,
    ["--max-old-space-size=8192", compiler, ...flags.split(" "), file],
    { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] },
  );
  const figure = (name) =>
    Number(new RegExp(`^${name}: +([\\d.]+)`, "m").exec(report)[1]);
  return { count: figure("Instantiations"), seconds: figure("Total time") };
}

const words = process.argv.slice(2);
const isSelected = (name) =>
  words.length === 0 || words.some((it) => name.includes(it));
// Here, so that the files find graphql.
const dir = fs.mkdtempSync(path.join(HERE, "types-"));
try {
  linkPackage(dir);
  console.log(
    "| work | TypeScript | instantiations | time | codegen's | its time |",
  );
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const [name, project] of Object.entries(ROWS)) {
    if (!isSelected(name)) continue;
    const files = await write(
      fs.mkdtempSync(path.join(dir, "row-")),
      project(),
    );
    for (const [version, compiler] of Object.entries(COMPILERS)) {
      const rounds = Array.from(
        { length: ROUNDS },
        () => files.map((it) => check(compiler, it)),
      );
      const cells = files.flatMap((_, at) => [
        rounds[0][at].count.toLocaleString("en"),
        `${median(rounds.map((it) => it[at].seconds)).toFixed(1)} s`,
      ]);
      console.log(`| ${name} | ${version} | ${cells.join(" | ")} |`);
    }
  }
  await printEditorTimes(path.join(dir, "editor"), isSelected);
  await printTextLengths(path.join(dir, "texts"), isSelected);
} finally {
  fs.rmSync(dir, { recursive: true });
}

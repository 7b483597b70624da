// The compiler's cost for the built package's types, beside that for what
// graphql-codegen writes. Its arguments are words of the rows to run.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as typescriptResolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";
import { median } from "./measure.mjs";
import { ofGitHub, ofModels, ofQueries, ofSdl } from "./type_projects.mjs";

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
  "GitHub's schema": ofGitHub,
  "50 queries on 200 models": () => ofQueries(200, 50),
  "2,000 models, `Complete`": () => ofModels(2000, { isComplete: true }),
};

async function generated({ sdl, resolvers, mappers }) {
  const types = await codegen({
    filename: "generated.ts",
    schema: parse(sdl),
    documents: [],
    config: { mappers, enumsAsTypes: true },
    skipDocumentsValidation: true,
    plugins: [{ typescript: {} }, { typescriptResolvers: {} }],
    pluginMap: { typescript, typescriptResolvers },
  });
  return `${types}\ntype Resolve = Resolvers;\n${resolvers}`;
}

/** Writes a project, and gives the files to compile: ours, and then codegen's. */
async function write(dir, project) {
  const files = { ...project.files };
  if (project.sdl) files["generated.mts"] = await generated(project);
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), text);
  }
  if (project.isIndexed) {
    const bin = path.join(HERE, "../../esm/scripts/cli/bin.js");
    execFileSync(process.execPath, [
      bin,
      ..."index s --extensions graphql --out tree.mts".split(" "),
    ], { cwd: dir });
  }
  return Object.keys(files).filter((it) => it.endsWith(".mts")).map((it) =>
    path.join(dir, it)
  );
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
// Here, so that the files find graphql.
const dir = fs.mkdtempSync(path.join(HERE, "types-"));
try {
  console.log(
    "| work | TypeScript | instantiations | time | codegen's | its time |",
  );
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const [name, project] of Object.entries(ROWS)) {
    if (words.length > 0 && !words.some((it) => name.includes(it))) continue;
    const files = await write(dir, project());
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
} finally {
  fs.rmSync(dir, { recursive: true });
}

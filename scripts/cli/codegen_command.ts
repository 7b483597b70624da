import fs from "node:fs";
import path from "node:path";
import { compile, findCopies, printModule } from "../../schemaql/internal.ts";
import type { SchemaFault } from "../../schemaql/mod.ts";
import type { Job } from "./arguments.ts";
import { findSdlFiles } from "./find_files.ts";
import { isSameTokens, typesFile } from "./generated.ts";
import { failureFrom } from "./load_files.ts";
import { failure, type Outcome } from "./outcome.ts";
import { deliver, pathFrom, refuseInputAsOut } from "./output.ts";
import { readSource, type SourceFile } from "./source_file.ts";
import { importSource } from "./specifier.ts";

/** The quoted specifier by which the output imports the options. */
function optionsSpecifier(file: string, job: Job): string {
  // A declaration file is imported by the name of the module that it describes.
  const relative = pathFrom(job.out, file);
  const module = job.importExtension === "ts"
    ? relative
    : relative.replace(/\.d(\.[cm]?ts)$/, "$1");
  return importSource(module, false, job.importExtension);
}

/** The glob of `--exclude` that matches one file. */
function excluding(file: string, { dir }: Job): string {
  const glob = path.relative(dir, file).split(path.sep).join("/")
    .replace(/[*?[\]{}\\]/g, "\\$&");
  return `--exclude ${/^[\w./-]+$/.test(glob) ? glob : `'${glob}'`}`;
}

function refuseCopies(copies: string[], job: Job): Outcome {
  const files = copies.join(", ");
  const flags = copies.map((it) => excluding(it, job)).join(" or ");
  return failure(
    copies.length === 1
      ? `${files}: This file is a copy of the schema, so everything is defined twice.\n  Delete it, or pass ${flags}.`
      : `${files}: These files are copies of one schema, so everything is defined twice.\n  Keep one, and leave out the rest with ${flags}.`,
  );
}

/** The usual hint for an operation is about folders of models. */
function withOwnHint(diagnostic: SchemaFault, job: Job): SchemaFault {
  if (!diagnostic.message.startsWith("This is an operation")) return diagnostic;
  const isInFolder = path.relative(job.dir, diagnostic.path) !== "" &&
    !job.with.includes(diagnostic.path);
  const hint = isInFolder
    ? `Move it out of the folder, or pass ${excluding(diagnostic.path, job)}.`
    : "Move it to a file that is not part of the schema.";
  return { ...diagnostic, hint };
}

/** `barback codegen`. It runs none of the user's code. */
export async function codegenCommand(job: Job): Promise<Outcome> {
  const { dir, out, optionsFile } = job;
  const files = await findSdlFiles(job);
  if (files.length === 0) {
    return failure(
      `${dir}: There is no .graphql, .graphqls or .gql file to read.`,
    );
  }
  if (
    optionsFile &&
    !fs.statSync(optionsFile, { throwIfNoEntry: false })?.isFile()
  ) {
    return failure(
      `${optionsFile}: The file is missing.\n  Give --options the path of a module that exports the type Options.`,
    );
  }
  const refusal = refuseInputAsOut(job, [
    ...files,
    ...job.with,
    ...optionsFile ? [optionsFile] : [],
  ]);
  if (refusal) return refusal;

  const own = files.map((it) => readSource(it, false));
  const outside = job.with.map((it) => readSource(it, false));
  const unreadable = [...own, ...outside].flatMap((it) => it.diagnostic ?? []);
  if (unreadable.length) return failureFrom(unreadable);

  const textOf = ({ name, text }: SourceFile) => ({
    path: [name],
    model: text,
  });
  const compiled = compile({}, { strict: true }, {
    sdl: own.map(textOf),
    outside: outside.map(textOf),
  });
  const { diagnostics, plainSdl } = compiled;
  if (diagnostics.length) {
    const copies = findCopies(plainSdl);
    if (copies.length) return refuseCopies(copies, job);
    const hinted = diagnostics.map((it) => withOwnHint(it, job));
    return failureFrom(hinted, compiled.hasMoreDiagnostics);
  }
  if (!compiled.hasType) return failure(`${dir}: The SDL defines no type.`);

  const fileNames = new Map(
    [...own, ...outside].map(({ name }) => [name, pathFrom(out, name)]),
  );
  const { text: body, clashes } = printModule(plainSdl, compiled.sdl, {
    options: optionsFile && optionsSpecifier(optionsFile, job),
    fileName: (name) => fileNames.get(name)!,
  });
  const text = typesFile(body);
  const outcome = deliver(text, job, (it) => isSameTokens(it, text));
  const notes = clashes.map((it) => `barback: ${it}\n`).join("");
  return { ...outcome, stderr: notes + (outcome.stderr ?? "") };
}

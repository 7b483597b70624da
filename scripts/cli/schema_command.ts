import { peek } from "../../internal/attempt.ts";
import {
  compile,
  CONFIG_KEY,
  configOf,
  contradiction,
  declareSchema,
  isDocument,
  joinOptions,
  sdlText,
} from "../../schemaql/internal.ts";
import {
  assemble,
  fileKind,
  type Folder,
  isFolder,
  type Layout,
  type ModuleFile,
} from "../../utils/internal.ts";
import type { Job } from "./arguments.ts";
import { findFiles, withWarning } from "./find_files.ts";
import { generatedFile, isSameCode, sdlType } from "./generated.ts";
import { failureFrom, loadFiles } from "./load_files.ts";
import { locateInFile } from "./locate.ts";
import { failure, type Outcome } from "./outcome.ts";
import { deliver, refuseInputAsOut } from "./output.ts";
import { readSource, type SourceFile } from "./source_file.ts";

/** What `barback schema --types` prints: a module that exports `Schema` and imports nothing. */
function schemaTypeModule(sdl: string): string {
  return generatedFile("schema", [
    `export type Schema = ${sdlType("Sdl", "")};`,
    `interface Sdl ${declareSchema(sdl)}`,
  ]);
}

/** The file that a path in the tree is in. */
function fileAt(
  folder: Folder,
  [key, ...rest]: string[],
): ModuleFile | undefined {
  const node = folder.children.get(key!);
  if (!node) return folder.index;
  return isFolder(node) ? fileAt(node, rest) : node;
}

/** Takes the files that have no value out of the folder, and lists their paths. */
function prune(folder: Folder, values: Map<ModuleFile, unknown>): string[][] {
  return [...folder.children].flatMap(([key, node]) => {
    const file = isFolder(node) ? node.index : node;
    const paths = isFolder(node) ? prune(node, values) : [];
    if (file && !values.has(file)) {
      paths.push([]);
      if (isFolder(node)) node.index = undefined;
      else folder.children.delete(key);
    }
    if (isFolder(node) && !node.index && node.children.size === 0) {
      folder.children.delete(key);
    }
    return paths.map((it) => [key, ...it]);
  });
}

/** The model or the SDL at a path in the tree. */
function textAt(tree: unknown, keys: string[]): unknown {
  const value = keys.reduce(peek, tree);
  const own = peek(value, "model") ?? peek(value, "index") ?? value;
  return isDocument(own) ? sdlText(own) : own;
}

/** `barback schema`, once. */
export async function schemaCommand(job: Job): Promise<Outcome> {
  const found = await findFiles(job);
  return withWarning(await printSchema(job, found), found);
}

async function printSchema(
  job: Job,
  { root, files }: Layout,
): Promise<Outcome> {
  if (files.length === 0) {
    return failure(
      `${job.dir}: There is no schema file in the folder.\n  Its own index is skipped, and .json and .graphql need --extensions.`,
    );
  }
  const inputs = [...files.map((it) => it.path), ...job.with];
  const refusal = refuseInputAsOut(job, inputs);
  if (refusal) return refusal;

  const isModule = (path: string): boolean =>
    !job.with.includes(path) && fileKind(path) === "module";
  const sources = new Map(
    inputs.map((it) => [it, readSource(it, isModule(it))]),
  );
  const isReadable = (path: string): boolean => !sources.get(path)!.diagnostic;
  const { values, diagnostics } = await loadFiles(files, sources);

  const unloaded = prune(root, values);
  const tree = assemble(root, values);
  const sourceAt = (keys: string[]): SourceFile | undefined =>
    sources.get(fileAt(root, keys)?.path ?? "");
  // If some SDL failed to load, no name is reported as undefined.
  const isComplete = inputs.every((it) =>
    isModule(it) || fileKind(it) === "json" || isReadable(it)
  );
  const outside = job.with.map((it) => ({
    path: [it],
    model: sources.get(it)!.text,
  }));
  const configName = sourceAt([CONFIG_KEY])?.name;
  let config;
  try {
    config = configOf(tree);
  } catch (error) {
    return failure(`${configName}: ${(error as Error).message}`);
  }
  const clash = contradiction(config, job.schema);
  if (clash) {
    const flag = clash.option === "nonNull" ? "non-null" : clash.option;
    const stderr =
      `barback: --${flag} contradicts ${configName}, which makes it '${clash.value}'.\n`;
    return { code: 2, stderr };
  }
  const compiled = compile(tree, joinOptions(config, job.schema), {
    outside: isComplete ? outside : undefined,
    lacksSdl: !isComplete,
    unloaded,
    fileAt: (keys) => sourceAt(keys)?.name ?? keys.join("/"),
  });

  for (const diagnostic of compiled.diagnostics) {
    const keys = diagnostic.path.split("/");
    const source = job.with.includes(diagnostic.path)
      ? undefined
      : sourceAt(keys);
    diagnostics.push(
      source
        ? locateInFile(diagnostic, textAt(tree, keys), source)
        : diagnostic,
    );
  }
  if (diagnostics.length) {
    return failureFrom(diagnostics, compiled.hasMoreDiagnostics);
  }
  if (!compiled.hasType) {
    return failure(`${job.dir}: The files in the folder define nothing.`);
  }
  if (!job.types) return deliver(compiled.sdl, job);
  const text = schemaTypeModule(compiled.sdl);
  return deliver(text, job, (existing) => isSameCode(existing, text));
}

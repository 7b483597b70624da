import { CONFIG_KEY, declareSdl } from "../../schemaql/internal.ts";
import type { SchemaFault } from "../../schemaql/mod.ts";
import { fileKind, type ModuleFile } from "../../utils/internal.ts";
import type { Job } from "./arguments.ts";
import { type Files, findFiles, withWarning } from "./find_files.ts";
import { headerOf, isSameCode } from "./generated.ts";
import { embeddedAmong, isIndexCurrent } from "./index_check.ts";
import { type IndexData, indexModule } from "./index_module.ts";
import { failureFrom, loadFiles } from "./load_files.ts";
import { locateInFile } from "./locate.ts";
import { failure, type Outcome } from "./outcome.ts";
import { deliver, pathFrom, readOutput, realPath } from "./output.ts";
import { readSource, type SourceFile } from "./source_file.ts";

/** Whether this is SDL, or JSON that not every runtime imports. */
function cannotBeImported({ path }: ModuleFile, source: SourceFile): boolean {
  if (fileKind(path) !== "json") return fileKind(path) === "sdl";
  return !path.endsWith(".json") || source.isUtf16;
}

/** Whether a file has text that `barback index` did not write. */
function isHandWritten(file: string): boolean {
  const { text } = readSource(file, true);
  return text.trim() !== "" && !text.includes(headerOf("index"));
}

/** The failure for a run that would drop SDL from its index, because `--extensions` was forgotten. */
function refuseDroppedSdl(
  { out, extensions }: Job,
  { unloadedSdl }: Files,
): Outcome | undefined {
  if (!out || extensions || unloadedSdl.length === 0) return undefined;
  const existing = readOutput(out) ?? "";
  if (!existing.includes(headerOf("index"))) return undefined;
  const [dropped] = embeddedAmong(unloadedSdl, existing).sort();
  if (dropped === undefined) return undefined;
  return failure(
    `${out}: This index embeds ${dropped}, and this run would drop it.\n  Pass --extensions as above, or with a list that leaves the SDL out.`,
  );
}

/** Reads the JSON and the SDL, and checks each file's encoding. It runs no module. */
async function readData(
  files: ModuleFile[],
  base: string,
): Promise<IndexData & { diagnostics: SchemaFault[] }> {
  const isModule = (it: ModuleFile): boolean => fileKind(it.path) === "module";
  const sources = new Map(
    files.map((it) => [it.path, readSource(it.path, isModule(it))]),
  );
  const dataFiles = files.filter((it) => !isModule(it));
  const { values, diagnostics } = await loadFiles(dataFiles, sources);

  const embedded = new Map<ModuleFile, unknown>();
  const declarations = new Map<ModuleFile, string>();
  for (const file of dataFiles.filter((it) => values.has(it))) {
    const source = sources.get(file.path)!;
    if (cannotBeImported(file, source)) embedded.set(file, values.get(file));
    if (fileKind(file.path) !== "sdl") continue;
    const declared = declareSdl(source.text, base + file.relativePath);
    if (declared.declarations) declarations.set(file, declared.declarations);
    for (const diagnostic of declared.diagnostics) {
      diagnostics.push(locateInFile(diagnostic, source.text, source));
    }
  }
  return { embedded, declarations, diagnostics };
}

/** `barback index`. On stdout, its imports start at the working directory. */
export async function indexCommand(job: Job): Promise<Outcome> {
  const { dir, out } = job;
  const target = out && realPath(out);
  let wouldReplaceModule = false;
  const layout = await findFiles(job, (file) => {
    if (file === target) wouldReplaceModule = isHandWritten(file);
    return file !== target;
  });
  if (wouldReplaceModule) {
    return failure(
      `${out}: This is one of the folder's own modules.\n  Choose another --out, or delete the file first.`,
    );
  }
  const refusal = refuseDroppedSdl(job, layout);
  if (refusal) return withWarning(refusal, layout);

  const base = `${pathFrom(out, dir)}/`;
  const { diagnostics, ...data } = await readData(layout.files, base);
  if (diagnostics.length) return withWarning(failureFrom(diagnostics), layout);

  const text = indexModule(layout, data, {
    base,
    language: out?.endsWith("js") ? "js" : "ts",
    importExtension: job.importExtension,
  });
  const hasConfig = layout.root.children.has(CONFIG_KEY);
  const isCurrent = (existing: string): boolean =>
    job.check
      ? isIndexCurrent(existing, text, hasConfig)
      : isSameCode(existing, text);
  return withWarning(deliver(text, job, isCurrent), layout);
}

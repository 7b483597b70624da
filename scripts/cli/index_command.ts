import path from "node:path";
import { attempt } from "../../internal/attempt.ts";
import { isUtf16 } from "../../internal/encoding.ts";
import { CONFIG_KEY } from "../../schemaql/internal.ts";
import {
  fileKind,
  type FileSystem,
  fileSystem,
  type ModuleFile,
} from "../../utils/internal.ts";
import type { Job } from "./arguments.ts";
import { findFiles, warned } from "./find_files.ts";
import {
  HEADER,
  indexModule,
  withoutSdlTypes,
  withoutSemicolons,
  withoutToolComments,
} from "./index_module.ts";
import { failureFrom, loadFiles } from "./load_files.ts";
import { failure, type Outcome } from "./outcome.ts";
import { deliver, realPath } from "./output.ts";
import { readSource } from "./source_file.ts";

/** Whether this is SDL, or JSON that not every runtime imports. */
function cannotBeImported({ path }: ModuleFile, fs: FileSystem): boolean {
  if (fileKind(path) !== "json") return fileKind(path) === "sdl";
  return !path.endsWith(".json") ||
    attempt(() => isUtf16(fs.readText(path))) === true;
}

/** `barback index`. On stdout, its imports start at the working directory. */
export async function indexCommand(job: Job): Promise<Outcome> {
  const { dir, out } = job;
  const fs = fileSystem();
  const target = out && realPath(out);
  const root = realPath(dir);
  let isSource = false;
  const layout = await findFiles(job, (file) => {
    if (file !== target) return true;
    const text = attempt(() => fs.readText(target).trim());
    isSource = !!text && !text.includes(HEADER);
    return false;
  });
  if (isSource) {
    return failure(
      `${out}: This is one of the folder's own modules.\n  Choose another --out, or delete the file first.`,
    );
  }

  const from = realPath(target ? path.dirname(target) : ".");
  const steps = path.relative(from, root).split(path.sep).filter(Boolean);
  const base = [...steps[0] === ".." ? [] : ["."], ...steps, ""].join("/");
  const { files } = layout;
  const isModule = (it: ModuleFile): boolean => fileKind(it.path) === "module";
  const sources = new Map(
    files.map((it) => [it.path, readSource(it.path, isModule(it))]),
  );
  // Data is read, and no module is run.
  const { values, diagnostics } = await loadFiles(
    files.filter((it) => !isModule(it)),
    sources,
  );
  if (diagnostics.length) return warned(failureFrom(diagnostics), layout);
  const embedded = new Map(
    [...values].filter(([it]) => cannotBeImported(it, fs)),
  );
  const language = out?.endsWith("js") ? "js" : "ts";
  const text = indexModule(layout, embedded, base, language);
  // What only tools read, or a tree with no config does not, makes no index stale.
  const hasConfig = layout.root.children.has(CONFIG_KEY);
  const essenceOf = (whole: string): string => {
    if (!job.check) return withoutSemicolons(whole);
    return withoutSemicolons(
      withoutToolComments(hasConfig ? whole : withoutSdlTypes(whole)),
    );
  };
  return warned(deliver(text, job, essenceOf), layout);
}

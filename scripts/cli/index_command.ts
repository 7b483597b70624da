import path from "node:path";
import { attempt } from "../../internal/attempt.ts";
import { isUtf16 } from "../../internal/encoding.ts";
import {
  fileKind,
  type FileSystem,
  fileSystem,
  loadAll,
  type ModuleFile,
} from "../../utils/lent.ts";
import type { Job } from "./arguments.ts";
import { findFiles, warned } from "./find_files.ts";
import { HEADER, indexModule } from "./index_module.ts";
import { failure, type Outcome } from "./outcome.ts";
import { deliver, realPath } from "./output.ts";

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
  const embedded = await loadAll(
    fs,
    layout.files.filter((it) => cannotBeImported(it, fs)),
  );
  if (embedded.failures.length) throw embedded.failures[0];
  const language = out?.endsWith("js") ? "js" : "ts";
  const text = indexModule(layout, embedded.values, base, language);
  return warned(deliver(text, job), layout);
}

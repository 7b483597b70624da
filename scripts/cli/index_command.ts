import path from "node:path";
import { attempt } from "../../internal/attempt.ts";
import { fileSystem, scan, settingsFor } from "../../utils/lent.ts";
import type { Job } from "./arguments.ts";
import { HEADER, indexModule } from "./index_module.ts";
import { failure, type Outcome } from "./outcome.ts";
import { deliver, realPath } from "./output.ts";

/** `barback index`. On stdout, its imports start at the working directory. */
export async function indexCommand(job: Job): Promise<Outcome> {
  const { dir, out, extensions } = job;
  const fs = fileSystem();
  const target = out && realPath(out);
  const root = realPath(dir);
  let isSource = false;
  const filter = (relativePath: string): boolean => {
    if (path.join(root, relativePath) !== target) return true;
    const text = attempt(() => fs.readText(target).trim());
    isSource = !!text && !text.includes(HEADER);
    return false;
  };
  const layout = await scan(
    fs,
    dir,
    settingsFor("index", dir, { extensions, filter }),
  );
  if (isSource) {
    return failure(
      `${out}: This is one of the folder's own modules.\n  Choose another --out, or delete the file first.`,
    );
  }

  const from = realPath(target ? path.dirname(target) : ".");
  const steps = path.relative(from, root).split(path.sep).filter(Boolean);
  const base = [...steps[0] === ".." ? [] : ["."], ...steps, ""].join("/");
  return deliver(
    indexModule(layout, base, out?.endsWith("js") ? "js" : "ts"),
    job,
  );
}

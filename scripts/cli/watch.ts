import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, Worker } from "node:worker_threads";
import { parseCallSite } from "../../internal/call_site.ts";
import type { Job } from "./arguments.ts";
import { failure, type Outcome, report, settle } from "./outcome.ts";
import { realPath } from "./output.ts";
import { schemaCommand } from "./schema_command.ts";

/** An editor's save is several events. They are gathered for this long. */
const SETTLE_MS = 50;

/** This module's URL. `import.meta` would keep it out of the CommonJS build. */
function ownUrl(): string {
  const { fileName } = parseCallSite(new Error().stack, "")!;
  return path.isAbsolute(fileName) ? pathToFileURL(fileName).href : fileName;
}

/** What the worker runs. */
export async function work(job: Job): Promise<void> {
  parentPort!.postMessage(await settle(() => schemaCommand(job)));
}

/** A module cannot be unloaded, so each run gets a worker and loads all anew. */
async function runAfresh(job: Job): Promise<Outcome> {
  const program = `import { work } from ${JSON.stringify(ownUrl())}; work(${
    JSON.stringify(job)
  });`;
  const worker = new Worker(
    new URL(`data:text/javascript,${encodeURIComponent(program)}`),
  );
  const outcome = await new Promise<Outcome>((resolve) => {
    worker.once("message", resolve);
    worker.on("error", (error) => resolve(failure(`barback: ${error}`)));
    worker.once(
      "exit",
      () => resolve(failure("barback: A schema file ended the run.")),
    );
  });
  await worker.terminate();
  return outcome;
}

/** `barback schema --watch`. It returns only if it cannot watch. */
export async function watch(job: Job): Promise<Outcome> {
  if (!fs.existsSync(job.dir)) return await schemaCommand(job);
  let isStale = true;
  let wake = (): void => {};
  let broken: Error | undefined;

  const out = job.out && realPath(job.out);
  const observe = (
    folder: string,
    recursive: boolean,
    matters: (file: string) => boolean,
  ): void => {
    fs.watch(folder, { recursive }, (_, name) => {
      const file = path.resolve(folder, name ?? "");
      if (
        file === out || path.basename(file).startsWith(".") || !matters(file)
      ) return;
      isStale = true;
      wake();
    }).on("error", (error: Error & { code?: string }) => {
      // A file that came and went before it could be looked at.
      if (error.code !== "ENOENT") broken = error;
      wake();
    });
  };
  observe(realPath(job.dir), true, () => true);
  // By the folder, since an editor may save by replacing the file.
  for (const file of job.with.map(realPath)) {
    observe(path.dirname(file), false, (it) => it === file);
  }

  while (!broken) {
    if (!isStale) {
      await new Promise<void>((resolve) => wake = resolve);
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      continue;
    }
    isStale = false;
    const outcome = await runAfresh(job);
    const done = outcome.code === 0 && job.out
      ? `${job.out} is up to date. `
      : "";
    await report({
      ...outcome,
      stderr: `${
        outcome.stderr ?? ""
      }${done}Watching ${job.dir} for changes.\n`,
    });
  }
  throw broken;
}

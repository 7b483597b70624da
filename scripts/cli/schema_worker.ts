import path from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { parentPort, Worker } from "node:worker_threads";
import { parseCallSite } from "../../internal/call_site.ts";
import type { Job } from "./arguments.ts";
import { failure, type Outcome, settle } from "./outcome.ts";
import { schemaCommand } from "./schema_command.ts";
import { divertStdout } from "./stdout.ts";

/** This module's URL. `import.meta` would keep it out of the CommonJS build. */
function ownUrl(): string {
  const { fileName } = parseCallSite(new Error().stack, "")!;
  return path.isAbsolute(fileName) ? pathToFileURL(fileName).href : fileName;
}

/** What the worker runs. */
export async function work(job: Job, argv: string[]): Promise<void> {
  // A hint quotes the command.
  process.argv = argv;
  divertStdout();
  parentPort!.postMessage(await settle(() => schemaCommand(job)));
}

/** A module cannot be unloaded, so each run loads the folder in a new worker. */
export async function runInWorker(job: Job): Promise<Outcome> {
  const program = `import { work } from ${JSON.stringify(ownUrl())}; work(${
    JSON.stringify(job)
  }, ${JSON.stringify(process.argv)});`;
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

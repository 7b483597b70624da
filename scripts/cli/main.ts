import { HELP, parseArguments, UsageError } from "./arguments.ts";
import { codegenCommand } from "./codegen_command.ts";
import { indexCommand } from "./index_command.ts";
import { type Outcome, report, settle } from "./outcome.ts";
import { schemaCommand } from "./schema_command.ts";
import { divertStdout, restoreStdout } from "./stdout.ts";
import { VERSION } from "./version.ts";
import { watch } from "./watch.ts";

async function run(args: readonly string[]): Promise<Outcome> {
  let job;
  try {
    job = parseArguments([...args]);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return {
      code: 2,
      stderr:
        `barback: ${error.message}\nRun 'barback --help' for the usage.\n`,
    };
  }
  if (job === "help") return { code: 0, stdout: HELP };
  if (job === "version") return { code: 0, stdout: `${VERSION}\n` };
  if (job.command !== "schema") {
    const command = job.command === "index" ? indexCommand : codegenCommand;
    return await (job.watch ? watch(job, command) : command(job));
  }
  divertStdout();
  if (!job.watch) return await schemaCommand(job);
  // A dynamic import keeps the worker's module a separate file in the npm build.
  const { runInWorker } = await import("./schema_worker.ts");
  return await watch(job, runInWorker);
}

/**
 * Runs the command line, and prints to stdout and stderr.
 *
 * @param args The arguments, without the name of the program.
 * @returns The exit status: 0 for success, 1 for an error or a stale file, 2 for wrong usage.
 *
 * @example
 * ```ts
 * import { main } from "@barback/kit/cli";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await main(["--version"]), 0);
 * ```
 */
export async function main(args: readonly string[]): Promise<number> {
  try {
    return await report(await settle(() => run(args)));
  } finally {
    restoreStdout();
  }
}

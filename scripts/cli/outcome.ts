import process from "node:process";
import { isError } from "../../internal/guards.ts";
import { writeStdout } from "./stdout.ts";

/** A command's exit status and output. */
export interface Outcome {
  /** 0 for success, 1 for an error or a stale file, 2 for wrong usage. */
  code: 0 | 1 | 2;
  stdout?: string;
  stderr?: string;
}

export function failure(message: string): Outcome {
  return { code: 1, stderr: `${message}\n` };
}

/** The outcome of a command, whether or not it throws. */
export async function settle(
  command: () => Promise<Outcome>,
): Promise<Outcome> {
  try {
    return await command();
  } catch (error) {
    return failure(
      `barback: ${isError(error) ? error.message : error}`,
    );
  }
}

/** Prints an outcome, and waits until all of it has been written. */
export async function report(
  { code, stdout, stderr }: Outcome,
): Promise<number> {
  if (stdout) await writeStdout(stdout);
  if (stderr) await new Promise((done) => process.stderr.write(stderr, done));
  return code;
}

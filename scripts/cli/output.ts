import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { IoError } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import type { Job } from "./arguments.ts";
import { failure, type Outcome } from "./outcome.ts";

/** A path with its links followed, if the file is there. */
export function realPath(file: string): string {
  return attempt(() => fs.realpathSync(file)) ?? path.resolve(file);
}

/** The path that leads from the output to a file or a folder. On stdout it starts at the working directory. */
export function pathFrom(out: string | undefined, to: string): string {
  const from = realPath(out ? path.dirname(realPath(out)) : ".");
  const steps = path.relative(from, realPath(to)).split(path.sep)
    .filter(Boolean);
  return [...steps[0] === ".." ? [] : ["."], ...steps].join("/");
}

/** The failure for a job whose `--out` is one of its inputs. */
export function refuseInputAsOut(
  { out }: Job,
  inputs: string[],
): Outcome | undefined {
  if (!out || !inputs.map(realPath).includes(realPath(out))) return undefined;
  return failure(`${out}: This is one of the inputs.\n  Choose another --out.`);
}

/** Whether this is Deno's error for a missing `--allow-…`, which names the flag and the path. */
function lacksPermission(error: unknown): boolean {
  return peek(error, "name") === "NotCapable";
}

/** Writes a temporary file and renames it, so that no reader sees half a file. */
function replace(file: string, text: string): void {
  const target = realPath(file);
  const old = attempt(() => fs.statSync(target));
  // A pipe or a device is written to, and never replaced.
  if (old && !old.isFile()) return fs.writeFileSync(file, text);
  const folder = path.dirname(target);
  const temporary = path.join(
    folder,
    `.${path.basename(target)}.${process.pid}.tmp`,
  );
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(temporary, text);
    if (old) fs.chmodSync(temporary, old.mode & 0o777);
    fs.renameSync(temporary, target);
  } catch (error) {
    attempt(() => fs.rmSync(temporary, { force: true }));
    if (!lacksPermission(error)) throw error;
    writeInPlace(file, text, error);
  }
}

/** Deno may allow the file and not its folder. Only a missing folder then needs more. */
function writeInPlace(file: string, text: string, refusal: unknown): void {
  try {
    fs.writeFileSync(file, text);
  } catch (error) {
    throw peek(error, "code") === "ENOENT" ? refusal : error;
  }
}

function write(file: string, text: string): void {
  try {
    replace(file, text);
  } catch (cause) {
    throw new IoError({
      action: "writing",
      target: `file '${file}'`,
      issue: (cause as Error).message,
      cause,
    });
  }
}

/** The text that an earlier run wrote, if the output is a file. Git may have checked it out with CRLF. */
export function readOutput(out: string): string | undefined {
  const text = attempt(() =>
    fs.statSync(out).isFile() ? fs.readFileSync(out, "utf8") : undefined
  );
  return text?.replaceAll("\r\n", "\n");
}

/**
 * Prints, writes or compares the result, as the job asks.
 *
 * @param isCurrent Whether the text of an existing file is up to date.
 */
export function deliver(
  text: string,
  { out, check }: Job,
  isCurrent = (existing: string): boolean => existing === text,
): Outcome {
  if (out === undefined) return check ? { code: 0 } : { code: 0, stdout: text };
  const old = readOutput(out);
  if (old !== undefined && isCurrent(old)) return { code: 0 };
  if (check) {
    // This throws if the file may be there, and cannot be read.
    fs.statSync(out, { throwIfNoEntry: false });
    return failure(
      `${out}: The file is ${
        old === undefined ? "missing" : "out of date"
      }.\n  Run the same command without --check.`,
    );
  }
  write(out, text);
  return { code: 0 };
}

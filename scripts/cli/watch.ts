// This polls. What `fs.watch` reports differs by runtime: Node 20 loses a file that
// an editor has saved by renaming, and none follows a link or a replaced folder.

import fs from "node:fs";
import path from "node:path";
import { attempt } from "../../internal/attempt.ts";
import type { Job } from "./arguments.ts";
import { type Outcome, report, settle } from "./outcome.ts";
import { realPath } from "./output.ts";

/** The shortest time between two scans of the files. */
const POLL_MS = 200;
/** A large folder is scanned less often: the wait is this many times the length of a scan. */
const IDLE_RATIO = 20;
/** A run waits this long, so that a save can finish and a later save gets a new timestamp. */
const SETTLE_MS = 50;

const UNWATCHED = /^(node_modules|\.git)$/;

/**
 * Text that changes whenever a file at or below one of these paths is saved,
 * added or removed. It follows links, and includes dot-folders, which hold helpers.
 */
function fingerprint(
  paths: string[],
  ignored: string | undefined,
): string {
  const lines: string[] = [];
  const folders = new Set<string>();
  const add = (file: string): void => {
    const stats = attempt(() => fs.statSync(file));
    if (stats?.isDirectory()) return addFolder(realPath(file));
    // Editors keep their own state in dotfiles.
    if (!stats || file === ignored || path.basename(file).startsWith(".")) {
      return;
    }
    lines.push(
      [file, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join(),
    );
  };
  const addFolder = (folder: string): void => {
    if (folders.has(folder)) return;
    folders.add(folder);
    for (const name of attempt(() => fs.readdirSync(folder).sort()) ?? []) {
      if (!UNWATCHED.test(name)) add(path.join(folder, name));
    }
  };
  paths.forEach(add);
  return lines.join("\n");
}

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Waits until the files differ from `seen`, and gives their new fingerprint. */
async function nextChange(
  look: () => string,
  seen: string | undefined,
): Promise<string> {
  while (true) {
    const start = Date.now();
    const now = look();
    if (now !== seen) return now;
    await sleep(Math.max(POLL_MS, (Date.now() - start) * IDLE_RATIO));
  }
}

/** `--watch`. It returns only if there is no folder to watch. */
export async function watch(
  job: Job,
  command: (job: Job) => Promise<Outcome>,
): Promise<Outcome> {
  if (!fs.existsSync(job.dir)) return await command(job);
  const inputs = [job.dir, ...job.with, job.optionsFile ?? []].flat();
  const look = (): string => fingerprint(inputs, job.out && realPath(job.out));
  let seen: string | undefined;
  while (true) {
    seen = await nextChange(look, seen);
    await sleep(SETTLE_MS);
    const outcome = await settle(() => command(job));
    const { code, stderr = "" } = outcome;
    const done = code === 0 && job.out ? `${job.out} is up to date. ` : "";
    await report({
      ...outcome,
      stderr: `${stderr}${done}Watching ${job.dir} for changes.\n`,
    });
  }
}

import process from "node:process";
import { main } from "@barback/kit/cli";
import { join } from "@std/path";
import { ROOT } from "./files.ts";
import { command, CONFIG, deno, listenTo } from "./process.ts";

/** What `deno` takes to run the command line with the permissions that it needs. */
export const CLI = [
  "run",
  ...CONFIG,
  "--no-prompt",
  "--allow-read",
  "--allow-write",
  join(ROOT, "scripts/cli.ts"),
];

export function barback(dir, ...args) {
  return deno([...CLI, ...args], { cwd: dir.path });
}

/** Starts a command that keeps running, such as one with `--watch`. Disposing of it ends it. */
export function startBarback(dir, line) {
  const args = [...CLI, ...line.split(" ")];
  const child = command(Deno.execPath(), args, { cwd: dir.path }).spawn();
  const stdout = listenTo(child.stdout);
  const stderr = listenTo(child.stderr);
  return {
    stdout,
    stderr,
    async [Symbol.asyncDispose]() {
      child.kill();
      await Promise.all([stdout.close(), stderr.close(), child.status]);
    },
  };
}

/** Runs the command line in this process, which is much faster. Give it absolute paths and `--out`. */
export async function barbackInProcess(...args) {
  const { write } = process.stderr;
  let stderr = "";
  process.stderr.write = (text, done) => {
    stderr += text;
    done();
  };
  try {
    return { code: await main(args), stderr };
  } finally {
    process.stderr.write = write;
  }
}

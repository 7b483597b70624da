import process from "node:process";
import { main } from "@barback/kit/cli";
import { join } from "@std/path";
import { ROOT } from "./files.ts";
import { CONFIG, deno } from "./process.ts";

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

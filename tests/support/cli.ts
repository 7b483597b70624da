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

// The functions of @std/fs that the project calls, over node:fs.

import fs from "node:fs/promises";
import { basename, join } from "node:path";

export async function ensureDir(dir: string): Promise<void> {
  await fs.mkdir(dir, { recursive: true });
}

export async function emptyDir(dir: string): Promise<void> {
  await fs.rm(dir, { recursive: true, force: true });
  await ensureDir(dir);
}

export async function copy(from: string, to: string): Promise<void> {
  await fs.cp(from, to, { recursive: true, force: false, errorOnExist: true });
}

export function exists(path: string): Promise<boolean> {
  return fs.stat(path).then(() => true, () => false);
}

/** As in @std, the root is an entry too, and `exts` applies to folders as well. */
export async function* walk(
  root: string,
  options: { includeDirs?: boolean; exts?: string[] } = {},
): AsyncIterableIterator<{ path: string; name: string }> {
  const { includeDirs = true, exts = [""] } = options;
  const isWanted = (path: string) => exts.some((it) => path.endsWith(it));

  if (includeDirs && isWanted(root)) yield { path: root, name: basename(root) };
  for await (const { name, isDirectory } of Deno.readDir(root)) {
    const path = join(root, name);
    if (isDirectory) yield* walk(path, options);
    else if (isWanted(path)) yield { path, name };
  }
}

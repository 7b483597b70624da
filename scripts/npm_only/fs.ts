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

export interface WalkEntry {
  path: string;
  name: string;
  isFile: boolean;
  isDirectory: boolean;
  isSymlink: boolean;
}

/** As in @std, the root is an entry too, and `exts` applies to folders as well. */
export async function* walk(
  root: string,
  options: { includeDirs?: boolean; exts?: string[]; skip?: RegExp[] } = {},
): AsyncIterableIterator<WalkEntry> {
  const { includeDirs = true, exts, skip = [] } = options;
  const isSkipped = (path: string) => skip.some((it) => it.test(path));
  const isWanted = (path: string) =>
    !isSkipped(path) && (exts?.some((it) => path.endsWith(it)) ?? true);

  if (includeDirs && isWanted(root)) {
    const kind = { isFile: false, isDirectory: true, isSymlink: false };
    yield { path: root, name: basename(root), ...kind };
  }
  if (isSkipped(root)) return;
  for await (const entry of Deno.readDir(root)) {
    const path = join(root, entry.name);
    if (entry.isDirectory) yield* walk(path, options);
    else if (isWanted(path)) yield { path, ...entry };
  }
}

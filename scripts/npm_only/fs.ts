// The functions of @std/fs that the project calls, over node:fs.

import fs from "node:fs/promises";

export async function ensureDir(dir: string): Promise<void> {
  await fs.mkdir(dir, { recursive: true });
}

export async function emptyDir(dir: string): Promise<void> {
  await fs.rm(dir, { recursive: true, force: true });
  await ensureDir(dir);
}

export async function copy(
  from: string,
  to: string,
  { overwrite = false } = {},
): Promise<void> {
  await fs.cp(from, to, {
    recursive: true,
    force: overwrite,
    errorOnExist: true,
  });
}

export function exists(path: string): Promise<boolean> {
  return fs.stat(path).then(() => true, () => false);
}

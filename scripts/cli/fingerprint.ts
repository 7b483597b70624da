import fs from "node:fs";
import path from "node:path";
import { attempt } from "../../internal/attempt.ts";
import { realPath } from "./output.ts";

const UNWATCHED = /^(node_modules|\.git)$/;

/**
 * Text that changes whenever a file at or below one of these paths is saved,
 * added or removed. It follows links, and includes dot-folders, which hold helpers.
 */
export function fingerprint(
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

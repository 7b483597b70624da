import type { Uninferred } from "../../internal/uninferred.ts";
import { assemble } from "./_assemble.ts";
import { layoutError } from "./_failures.ts";
import { fileSystem } from "./_file_system.ts";
import { loadAll, valuesOf } from "./_load.ts";
import { type ExtensionsOrOptions, settingsFor } from "./_options.ts";
import { isFolder, scan } from "./_scan.ts";
import type { ModuleTree } from "./module_tree.ts";

/**
 * Loads a folder of modules as a nested object. A module's value is its default
 * export, or else an object of its named exports.
 *
 * It skips the root's own `index.*` and `mod.*`, dotfiles, `node_modules`,
 * declarations and tests. A sub-folder's index is that folder's value.
 *
 * @param dir A path, a `URL` or a `file:` string.
 * @param extensionsOrOptions The extensions to load, or options.
 *
 * @example
 * ```ts
 * import { deepRequire } from "@barback/kit/utils";
 * import { assertEquals } from "@std/assert";
 *
 * const dir = await Deno.makeTempDir();
 * await Deno.mkdir(`${dir}/math`);
 * await Deno.writeTextFile(`${dir}/math/two.js`, "export default 2;");
 *
 * assertEquals(await deepRequire(dir), { math: { two: 2 } });
 * ```
 */
export async function deepRequire<Tree extends object = ModuleTree>(
  dir: string | URL | undefined,
  extensionsOrOptions?: ExtensionsOrOptions,
): Promise<Uninferred<Tree>> {
  const settings = settingsFor("deepRequire", dir, extensionsOrOptions);
  const fs = fileSystem();
  const { root, files } = await scan(fs, dir!, settings);
  const values = valuesOf(await loadAll(fs, files, settings));

  const tree = assemble(root, values, settings.flatten);
  if (typeof tree.then === "function") {
    const node = root.children.get("then")!;
    throw layoutError(
      (isFolder(node) ? node.index! : node).path,
      "a function named 'then' at the top would make the result look like a promise",
      "Rename it, move it into a folder, or use deepRequireSync().",
    );
  }
  return tree as Tree;
}

import type { Uninferred } from "../../internal/uninferred.ts";
import { assemble } from "./_assemble.ts";
import { layoutError } from "./_failures.ts";
import { fileSystem } from "./_file_system.ts";
import { lazyLeaf } from "./_lazy.ts";
import { loadAll, valuesOf } from "./_load.ts";
import {
  type DeepRequireOptions,
  type ExtensionsOrOptions,
  settingsFor,
} from "./_options.ts";
import { isFolder, scan } from "./_scan.ts";
import type { LazyTree, ModuleTree } from "./module_tree.ts";

/** With options of the type `any`, which may set `lazy` or not, the result allows both uses. */
export function deepRequire<Tree extends object = ModuleTree>(
  dir: string | URL | undefined,
  // Only `any` fits this, such as options that were parsed from JSON.
  options: DeepRequireOptions & { "~any": never },
): Promise<Uninferred<Tree> & LazyTree<Uninferred<Tree>>>;
/**
 * Lists a folder of modules as a nested object, and runs none of them. Each
 * file is a function that loads the file on its first call and returns a
 * promise of its value. If the file is broken, that promise rejects with a
 * `FileLoadError`.
 *
 * @typeParam Tree The values of the files, as in a load without `lazy`.
 * @param dir A path, a `URL` or a `file:` string.
 * @param options The options, with `lazy: true`.
 * @throws {DirectoryNotFoundError} If the folder does not exist.
 * @throws {FileLoadError} If two files would have the same key.
 *
 * @example
 * ```ts
 * import { deepRequire } from "@barback/kit/utils";
 * import { assertEquals } from "@std/assert";
 *
 * const dir = await Deno.makeTempDir();
 * await Deno.writeTextFile(`${dir}/two.js`, "export default 2;");
 *
 * const tree = await deepRequire<{ two: number }>(dir, { lazy: true });
 * assertEquals(await tree.two(), 2);
 * ```
 */
export function deepRequire<Tree extends object = ModuleTree>(
  dir: string | URL | undefined,
  options: DeepRequireOptions<true> & { lazy: true },
): Promise<LazyTree<Uninferred<Tree>>>;
/**
 * Loads a folder of modules as a nested object. A module's value is its default
 * export, or else an object of its named exports. Modules load concurrently.
 *
 * It skips the root's own `index.*` and `mod.*`, dotfiles, `node_modules`,
 * declarations and tests. A subfolder's index is the value of that folder.
 *
 * @typeParam Tree The type of the result. Nothing checks it against the files.
 * @param dir A path, a `URL` or a `file:` string.
 * @param extensionsOrOptions The extensions to load, or options.
 * @throws {FileLoadError} If a file is broken, or two files would have the same
 * key. Its `errors` has an error for every broken file.
 * @throws {DirectoryNotFoundError} If the folder does not exist.
 * @throws {NoAccessDirectoryError} If the folder may not be read.
 * @throws {NotSupportedError} If the runtime has no file system.
 * @throws {ArgumentInvalidError} If `dir` or an option is invalid.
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
export function deepRequire<Tree extends object = ModuleTree>(
  dir: string | URL | undefined,
  extensionsOrOptions?: ExtensionsOrOptions,
): Promise<Uninferred<Tree>>;
export async function deepRequire(
  dir: string | URL | undefined,
  extensionsOrOptions?: ExtensionsOrOptions | DeepRequireOptions<true>,
): Promise<object> {
  const settings = settingsFor("deepRequire", dir, extensionsOrOptions);
  const fs = fileSystem();
  const { root, files } = await scan(fs, dir!, settings);
  const values = settings.lazy
    ? new Map(files.map((it) => [it, lazyLeaf(fs, it, settings)]))
    : valuesOf(await loadAll(fs, files, settings));

  const tree = assemble(root, values, settings.flatten);
  if (typeof tree.then === "function") {
    const node = root.children.get("then")!;
    throw layoutError(
      (isFolder(node) ? node.index! : node).path,
      "a function named 'then' at the top would make the result look like a promise",
      "Rename it, move it into a folder, or use deepRequireSync().",
    );
  }
  return tree;
}

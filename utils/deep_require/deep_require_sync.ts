import { refuse } from "../../errors/internal.ts";
import type { Uninferred } from "../../internal/uninferred.ts";
import { assemble } from "./_assemble.ts";
import { fileSystem } from "./_file_system.ts";
import { lazyLeafSync } from "./_lazy.ts";
import { loadAllSync, valuesOf } from "./_load.ts";
import {
  type DeepRequireOptions,
  type ExtensionsOrOptions,
  settingsFor,
} from "./_options.ts";
import { scanSync } from "./_scan.ts";
import type { LazyTree, ModuleTree } from "./module_tree.ts";

/** With options of the type `any`, which may set `lazy` or not, the result allows both uses. */
export function deepRequireSync<Tree extends object = ModuleTree>(
  dir: string | URL | undefined,
  // Only `any` fits this, such as options that were parsed from JSON.
  options: DeepRequireOptions & { "~any": never },
): Uninferred<Tree> & LazyTree<Uninferred<Tree>, true>;
/**
 * Lists a folder of modules as a nested object, and runs none of them. Each
 * file is a function that loads the file through `require` on its first call
 * and returns its value. If the file is broken, the function throws a
 * `FileLoadError`.
 *
 * @typeParam Tree The values of the files, as in a load without `lazy`.
 * @param dir A path, a `URL` or a `file:` string.
 * @param options The options, with `lazy: true`.
 * @throws {DirectoryNotFoundError} If the folder does not exist.
 * @throws {FileLoadError} If two files would have the same key.
 */
export function deepRequireSync<Tree extends object = ModuleTree>(
  dir: string | URL | undefined,
  options: DeepRequireOptions<true> & { lazy: true },
): LazyTree<Uninferred<Tree>, true>;
/**
 * Loads a folder as `deepRequire()` does, but through `require`, as in
 * `module.exports = deepRequireSync(__dirname)`. It loads an ES module if the
 * runtime's `require` can, so the module must have no top-level `await`.
 *
 * @typeParam Tree The type of the result. Nothing checks it against the files.
 * @param dir A path, a `URL` or a `file:` string.
 * @param extensionsOrOptions The extensions to load, or options.
 * @throws {FileLoadError} If a file is broken, or two files would have the same
 * key. Its `errors` has an error for every broken file.
 * @throws {DirectoryNotFoundError} If the folder does not exist.
 * @throws {NoAccessDirectoryError} If the folder may not be read.
 * @throws {NotSupportedError} If the runtime has no file system.
 * @throws {ArgumentInvalidError} If `dir` or an option is invalid, or `import`
 * is given without `require`.
 *
 * @example
 * ```ts
 * import { deepRequireSync } from "@barback/kit/utils";
 * import { assertEquals } from "@std/assert";
 *
 * const dir = Deno.makeTempDirSync();
 * Deno.writeTextFileSync(`${dir}/two.cjs`, "module.exports = 2;");
 *
 * assertEquals(deepRequireSync(dir), { two: 2 });
 * ```
 */
export function deepRequireSync<Tree extends object = ModuleTree>(
  dir: string | URL | undefined,
  extensionsOrOptions?: ExtensionsOrOptions,
): Uninferred<Tree>;
export function deepRequireSync(
  dir: string | URL | undefined,
  extensionsOrOptions?: ExtensionsOrOptions | DeepRequireOptions<true>,
): object {
  const settings = settingsFor("deepRequireSync", dir, extensionsOrOptions);
  if (settings.import && !settings.require) {
    refuse("deepRequireSync", "import", "is async", "Pass { require }.");
  }
  const fs = fileSystem();
  const { root, files } = scanSync(fs, dir!, settings);
  const values = settings.lazy
    ? new Map(files.map((it) => [it, lazyLeafSync(fs, it, settings)]))
    : valuesOf(loadAllSync(fs, files, settings));
  return assemble(root, values, settings.flatten);
}

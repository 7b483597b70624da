import { refuse } from "../../errors/internal.ts";
import type { Uninferred } from "../../internal/uninferred.ts";
import { assemble } from "./_assemble.ts";
import { fileSystem } from "./_file_system.ts";
import { loadAllSync, valuesOf } from "./_load.ts";
import { type ExtensionsOrOptions, settingsFor } from "./_options.ts";
import { scanSync } from "./_scan.ts";
import type { ModuleTree } from "./module_tree.ts";

/**
 * As `deepRequire()`, through `require`, for
 * `module.exports = deepRequireSync(__dirname)`. It loads ES modules where the
 * runtime's `require` does, which is never with a top-level `await`.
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
): Uninferred<Tree> {
  const settings = settingsFor("deepRequireSync", dir, extensionsOrOptions);
  if (settings.import && !settings.require) {
    refuse("deepRequireSync", "import", "is async", "Pass { require }.");
  }
  const fs = fileSystem();
  const { root, files } = scanSync(fs, dir!, settings);
  const values = valuesOf(loadAllSync(fs, files, settings));
  return assemble(root, values, settings.flatten) as Tree;
}

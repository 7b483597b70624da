import { isPromise, isThenable } from "../../internal/guards.ts";
import { layoutError } from "./_failures.ts";
import type { FileSystem } from "./_file_system.ts";
import { loadAll, loadAllSync, type Loaded, valuesOf } from "./_load.ts";
import type { Loaders } from "./_options.ts";
import type { ModuleFile } from "./_scan.ts";

/** A function that loads the file on its first call, and always gives the same promise. */
export function lazyLeaf(
  fs: FileSystem,
  file: ModuleFile,
  loaders: Loaders,
): () => Promise<unknown> {
  const load = async (): Promise<unknown> => {
    const value = valuesOf(await loadAll(fs, [file], loaders)).get(file);
    if (isThenable(value) && !isPromise(value)) {
      throw layoutError(
        file.path,
        "its value has a function named 'then', which a promise would call",
        "Rename that function, or load the folder without lazy.",
      );
    }
    return value;
  };
  let promise: Promise<unknown> | undefined;
  return () => promise ??= load();
}

/** A function that loads the file on its first call, and always has the same outcome. */
export function lazyLeafSync(
  fs: FileSystem,
  file: ModuleFile,
  loaders: Loaders,
): () => unknown {
  let loaded: Loaded | undefined;
  return () => {
    loaded ??= loadAllSync(fs, [file], loaders);
    return valuesOf(loaded).get(file);
  };
}

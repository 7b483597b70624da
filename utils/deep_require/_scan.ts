import { attempt } from "../../internal/attempt.ts";
import { folderFailure, layoutError } from "./_failures.ts";
import { fileKind } from "./_file_kind.ts";
import type { Entry, FileSystem } from "./_file_system.ts";
import type { Settings } from "./_options.ts";

/** How many folders deep a file may be. */
const MAX_LEVELS = 64;
/** How many files a tree may have, and how many folders. */
const MAX_FILES = 100_000;

export interface ModuleFile {
  path: string;
  /** From the root, with `/` on every system. */
  relativePath: string;
}

export interface Folder {
  /** The folder's own `index.*` or `mod.*`. */
  index?: ModuleFile | undefined;
  /** In the order of their keys. */
  children: Map<string, ModuleFile | Folder>;
}

/** The files in a folder, as a tree and as a list. */
export interface Layout {
  root: Folder;
  files: ModuleFile[];
}

/** Yields each folder's path to get its entries, so one walk serves sync and async reads. */
type Walk<T> = Generator<string, T, Entry[]>;

interface Place {
  path: string;
  /** The relative path, with its trailing `/`. */
  prefix: string;
  /** The real path of this folder, and of each above it. */
  chain: string[];
}

const SKIPPED = /^\.|^node_modules$/;
const TEST = /\.(test|spec)\.|_test\./;
const DECLARATION = /\.d\.[cm]?ts$/i;

/** The names with this extension. Names in the extension's exact letter case come first. */
function withExtension(names: string[], extension: string): string[] {
  const lower = extension.toLowerCase();
  const others = names.filter((it) =>
    !it.endsWith(extension) && it.toLowerCase().endsWith(lower)
  );
  return [...names.filter((it) => it.endsWith(extension)), ...others.sort()];
}

/** By code unit, which is the same on every system and in every locale. */
function byKey([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : 1;
}

export function isFolder(node: ModuleFile | Folder): node is Folder {
  return "children" in node;
}

class Scanner {
  readonly #fs: FileSystem;
  readonly #settings: Settings;
  #files = 0;
  #folders = 0;

  constructor(fs: FileSystem, settings: Settings) {
    this.#fs = fs;
    this.#settings = settings;
  }

  *folder(place: Place): Walk<Folder> {
    const fs = this.#fs;
    const files: string[] = [];
    const folders: [string, Folder][] = [];
    for (const entry of yield place.path) {
      const { name } = entry;
      if (SKIPPED.test(name)) continue;
      const path = fs.join(place.path, name);
      const kind = entry.isSymlink ? attempt(() => fs.stat(path)) : entry;
      // A broken link counts as a file, so that it fails if it names a module.
      if (!kind || kind.isFile) files.push(name);
      if (!kind?.isDirectory) continue;
      if (this.#settings.skipsFolder(place.prefix + name)) continue;

      const real = entry.isSymlink
        ? fs.realPath(path)
        : fs.join(place.chain.at(-1)!, name);
      if (place.chain.includes(real)) continue;
      if (place.chain.length > MAX_LEVELS) {
        throw layoutError(
          path,
          `it is more than ${MAX_LEVELS} folders deep`,
          "Load a folder further down.",
        );
      }
      this.#folders++;
      if (this.#folders > MAX_FILES) throw tooMany(path, "folders");
      const folder = yield* this.folder({
        path,
        prefix: `${place.prefix}${name}/`,
        chain: [...place.chain, real],
      });
      if (folder.index || folder.children.size) folders.push([name, folder]);
    }

    const modules = this.#modules(place, files);
    for (const [name] of folders) {
      const file = modules.get(name);
      if (file) {
        throw layoutError(
          file.path,
          `it and the folder '${
            fs.join(place.path, name)
          }' would both be '${name}'`,
          "Move the file into the folder as its index, or rename one.",
        );
      }
    }
    // The root has no index, so its `index.graphql` is an ordinary file.
    const indexKey = modules.has("index") ? "index" : "mod";
    const index = place.prefix ? modules.get(indexKey) : undefined;
    if (index) modules.delete(indexKey);
    return {
      index,
      children: new Map<string, ModuleFile | Folder>(
        [...modules, ...folders].sort(byKey),
      ),
    };
  }

  /** The files to load, by stem. */
  #modules({ path, prefix }: Place, names: string[]): Map<string, ModuleFile> {
    const { extensions, filter } = this.#settings;
    const modules = new Map<string, ModuleFile>();
    for (const extension of extensions) {
      for (const name of withExtension(names, extension)) {
        if (TEST.test(name) || DECLARATION.test(name)) continue;
        const stem = name.slice(0, -extension.length);
        // The root's own index is the caller.
        const isIndex = stem === "index" || stem === "mod";
        if (!prefix && isIndex && fileKind(name) !== "sdl") continue;
        const taken = modules.get(stem);
        // `a.js` may be compiled from `a.ts`, but SDL is never a copy of a module.
        if (taken && !areInConflict(taken.path, this.#fs.join(path, name))) {
          continue;
        }
        if (!filter(prefix + name)) continue;
        if (taken) {
          throw layoutError(
            this.#fs.join(path, name),
            `it and '${taken.path}' would both be '${stem}'`,
            "Rename one.",
          );
        }
        this.#files++;
        if (this.#files > MAX_FILES) {
          throw tooMany(this.#fs.join(path, name), "files");
        }
        modules.set(stem, {
          path: this.#fs.join(path, name),
          relativePath: prefix + name,
        });
      }
    }
    return modules;
  }
}

/** Whether two files with one stem conflict, because neither may be ignored. */
function areInConflict(one: string, other: string): boolean {
  return one !== other && [one, other].some((it) => fileKind(it) === "sdl");
}

function tooMany(path: string, what: string): Error {
  return layoutError(
    path,
    `the tree has more than 100,000 ${what}`,
    "Load a smaller folder.",
  );
}

function filesOf({ index, children }: Folder): ModuleFile[] {
  const below = [...children.values()].flatMap((it) =>
    isFolder(it) ? filesOf(it) : it
  );
  return index ? [index, ...below] : below;
}

function* walk(
  fs: FileSystem,
  dir: string | URL,
  settings: Settings,
): Walk<Layout> {
  const path = fs.resolve(dir);
  // If this fails, the listing fails too and gives a better error.
  const chain = [attempt(() => fs.realPath(path)) ?? path];
  const root = yield* new Scanner(fs, settings).folder({
    path,
    prefix: "",
    chain,
  });
  return { root, files: filesOf(root) };
}

/** Finds the modules under `dir`, and loads none. */
export async function scan(
  fs: FileSystem,
  dir: string | URL,
  settings: Settings,
): Promise<Layout> {
  const steps = walk(fs, dir, settings);
  let step = steps.next();
  while (!step.done) {
    const path = step.value;
    step = steps.next(
      await fs.readDir(path).catch((cause) => {
        throw folderFailure(path, cause);
      }),
    );
  }
  return step.value;
}

export function scanSync(
  fs: FileSystem,
  dir: string | URL,
  settings: Settings,
): Layout {
  const steps = walk(fs, dir, settings);
  let step = steps.next();
  while (!step.done) {
    let entries: Entry[];
    try {
      entries = fs.readDirSync(step.value);
    } catch (cause) {
      throw folderFailure(step.value, cause);
    }
    step = steps.next(entries);
  }
  return step.value;
}

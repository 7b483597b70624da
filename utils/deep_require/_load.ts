import type { FileLoadError } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { decodeFile } from "../../internal/encoding.ts";
import { combinedError, loadFailure } from "./_failures.ts";
import { fileKind } from "./_file_kind.ts";
import type { FileSystem } from "./_file_system.ts";
import type { Loaders } from "./_options.ts";
import type { ModuleFile } from "./_scan.ts";

/** How many files are loaded at once: Node holds each open while it reads it. */
const MAX_CONCURRENT = 1024;

/** Source that may export `then`, directly or through another module. */
const MAY_EXPORT_THEN = /(?<!\.)\bthen\b|\.then\s*=|\*\s*from\b|\brequire\(/;

/** Source that certainly exports `then`. */
const EXPORTS_THEN = /^export (async )?(function|const|let|var) then\b/m;

/** The result of loading some files. */
export interface Loaded {
  values: Map<ModuleFile, unknown>;
  /** In the order of the files. */
  failures: FileLoadError[];
}

/** The source of a module. Deno would run UTF-16, but a folder must load alike everywhere. */
function readModule(fs: FileSystem, path: string): string {
  const { text, isUtf16 } = decodeFile(fs.readBytes(path), true);
  if (isUtf16) throw new SyntaxError("Not UTF-8");
  return text;
}

/** The value of a JSON file, or the text of an SDL file. */
function readData(fs: FileSystem, path: string): unknown {
  const { text, problem } = decodeFile(fs.readBytes(path), false);
  if (problem) throw new SyntaxError("The file is not UTF-8");
  return fileKind(path) === "json" ? JSON.parse(text) : text;
}

/** `import()`. Pass a complete URL, because `deno publish` rewrites a URL that is built in the call. */
function importModule(url: string): Promise<Record<string, unknown>> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url);
}

/** `module.exports`, or its `default` if it was compiled from an ES module. */
function fromExports(exports: unknown): unknown {
  return peek(exports, "__esModule") && "default" in (exports as object)
    ? peek(exports, "default")
    : exports;
}

function fromNamespace(namespace: object): unknown {
  return "default" in namespace
    ? fromExports(namespace.default)
    : { ...namespace };
}

/**
 * Whether a `.js` file is CommonJS. This must be known beforehand: on Deno,
 * `import()` would run it as far as `module.exports`, and fail there.
 */
function isCommonJs(path: string, source: string): boolean {
  if (!/\.js$/i.test(path)) return /\.cjs$/i.test(path);
  return /\b(module|exports|require|__dirname|__filename)\b/.test(source) &&
    // Compiled and never called. ES module syntax is illegal in a function.
    !!attempt(() => new Function(source.replace(/^#!/, "//")));
}

function loadSync(
  fs: FileSystem,
  path: string,
  { require: load = fs.require }: Loaders,
): unknown {
  if (fileKind(path) !== "module") return readData(fs, path);
  const exports = load(path);
  return peek(exports, Symbol.toStringTag) === "Module"
    ? fromNamespace(exports as object)
    : fromExports(exports);
}

/** Loads a file. The value is in a list, so that a promise does not call its `then`. */
type Loader = (
  fs: FileSystem,
  path: string,
  loaders: Loaders,
) => [unknown] | Promise<[unknown]>;

const byRequire: Loader = (fs, path, loaders) => [loadSync(fs, path, loaders)];

const byCallersImport: Loader = async (fs, path, loaders) => {
  const url = fs.toUrl(path);
  try {
    return [fromNamespace(Object(await loaders.import!(url)))];
  } catch (error) {
    // Compiled to CommonJS, as under jest, import() is a require(), which takes a path.
    const message = `${peek(error, "message")}`;
    if (!message.startsWith(`Cannot find module '${url}'`)) throw error;
    return [fromNamespace(Object(await loaders.import!(path)))];
  }
};

const byImport: Loader = (fs, path) =>
  importModule(fs.toUrl(path)).then((it) => [fromNamespace(it)]);

/**
 * import() would call an export named `then`, and wait for it forever. A module
 * that holds the namespace under another name is safe, and slower.
 */
const byHolder: Loader = async (fs, path) => {
  const holder = `export * as namespace from ${
    JSON.stringify(fs.toUrl(path))
  };`;
  const { namespace } = await importModule(
    `data:text/javascript,${encodeURIComponent(holder)}`,
  );
  return [fromNamespace(namespace as object)];
};

function loaderFor(fs: FileSystem, path: string, loaders: Loaders): Loader {
  if (fileKind(path) !== "module") return byRequire;
  const source = readModule(fs, path);
  if (loaders.import) {
    if (!EXPORTS_THEN.test(source)) return byCallersImport;
    throw new SyntaxError("It exports 'then', which import() would wait for");
  }
  if (loaders.require || isCommonJs(path, source)) return byRequire;
  return MAY_EXPORT_THEN.test(source) ? byHolder : byImport;
}

/** Loads the files concurrently. One that fails does not stop the others. */
export async function loadAll(
  fs: FileSystem,
  files: ModuleFile[],
  loaders: Loaders = {},
): Promise<Loaded> {
  const values = new Map<ModuleFile, unknown>();
  const causes = new Map<ModuleFile, unknown>();
  // Reading every file before loading any is faster than alternating.
  const chosen = new Map<ModuleFile, Loader>();
  for (const file of files) {
    try {
      chosen.set(file, loaderFor(fs, file.path, loaders));
    } catch (cause) {
      causes.set(file, cause);
    }
  }

  const queue = chosen.entries();
  const work = async (): Promise<void> => {
    for (const [file, load] of queue) {
      try {
        values.set(file, (await load(fs, file.path, loaders))[0]);
      } catch (cause) {
        causes.set(file, cause);
      }
    }
  };
  await Promise.all(files.slice(0, MAX_CONCURRENT).map(work));
  const failed = files.filter((it) => causes.has(it));
  return {
    values,
    failures: failed.map((it) =>
      loadFailure(fs, it.path, causes.get(it), loaders)
    ),
  };
}

/** Loads the files one by one, through `require`. One that fails does not stop the others. */
export function loadAllSync(
  fs: FileSystem,
  files: ModuleFile[],
  loaders: Loaders,
): Loaded {
  const loaded: Loaded = { values: new Map(), failures: [] };
  for (const file of files) {
    try {
      loaded.values.set(file, loadSync(fs, file.path, loaders));
    } catch (cause) {
      loaded.failures.push(loadFailure(fs, file.path, cause, loaders));
    }
  }
  return loaded;
}

/** The values of the files, or a throw if any file failed. */
export function valuesOf({ values, failures }: Loaded): Loaded["values"] {
  if (failures.length) throw combinedError(failures);
  return values;
}

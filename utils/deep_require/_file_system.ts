// The one place that touches files. Nothing here is imported statically, so
// the module bundles for a browser or a Worker.

import { NotSupportedError } from "../../errors/mod.ts";
import { host } from "../../internal/host.ts";

/** One entry of a folder, as `Deno.readDir` gives it. */
export interface Entry {
  name: string;
  isFile: boolean;
  isDirectory: boolean;
  isSymlink: boolean;
}

export interface FileSystem {
  readDir(path: string): Promise<Entry[]>;
  readDirSync(path: string): Entry[];
  readBytes(path: string): Uint8Array;
  /** What a symlink leads to. */
  stat(path: string): Pick<Entry, "isFile" | "isDirectory">;
  realPath(path: string): string;
  join(folder: string, name: string): string;
  /** An absolute path, from a path or a `file:` URL. */
  resolve(location: string | URL): string;
  toUrl(path: string): string;
  require(path: string): unknown;
}

interface NodeKind {
  isFile(): boolean;
  isDirectory(): boolean;
}

type NodeEntry = NodeKind & { name: string; isSymbolicLink(): boolean };

interface BuiltIns {
  "node:fs": {
    promises: { readdir(path: string, options: object): Promise<NodeEntry[]> };
    readdirSync(path: string, options: object): NodeEntry[];
    readFileSync(path: string): Uint8Array;
    statSync(path: string): NodeKind;
    realpathSync(path: string): string;
  };
  "node:module": { createRequire(from: string): (path: string) => unknown };
  "node:path": { sep: string; resolve(path: string): string };
  "node:url": {
    fileURLToPath(url: string | URL): string;
    pathToFileURL(path: string): URL;
  };
}

interface Host {
  Deno?: {
    readDir?(path: string): AsyncIterable<Entry>;
    readDirSync(path: string): Iterable<Entry>;
    readFileSync(path: string): Uint8Array;
    statSync(path: string): Entry;
    realPathSync(path: string): string;
  };
  process?: {
    getBuiltinModule?<Id extends keyof BuiltIns>(
      id: Id,
    ): BuiltIns[Id] | undefined;
  };
}

type Reading = Pick<
  FileSystem,
  "readDir" | "readDirSync" | "readBytes" | "stat" | "realPath"
>;

function denoReading(deno: NonNullable<Host["Deno"]>): Reading {
  return {
    async readDir(path) {
      const entries = [];
      for await (const entry of deno.readDir!(path)) entries.push(entry);
      return entries;
    },
    readDirSync: (path) => [...deno.readDirSync(path)],
    readBytes: (path) => deno.readFileSync(path),
    stat: (path) => deno.statSync(path),
    realPath: (path) => deno.realPathSync(path),
  };
}

function nodeReading(fs: BuiltIns["node:fs"]): Reading {
  const options = { withFileTypes: true };
  const kind = (it: NodeKind): Pick<Entry, "isFile" | "isDirectory"> => ({
    isFile: it.isFile(),
    isDirectory: it.isDirectory(),
  });
  const entry = (it: NodeEntry): Entry => ({
    name: it.name,
    isSymlink: it.isSymbolicLink(),
    ...kind(it),
  });
  return {
    readDir: async (path) =>
      (await fs.promises.readdir(path, options)).map(entry),
    readDirSync: (path) => fs.readdirSync(path, options).map(entry),
    readBytes: (path) => fs.readFileSync(path),
    stat: (path) => kind(fs.statSync(path)),
    realPath: (path) => fs.realpathSync(path),
  };
}

/** The runtime's file system. Throws on a runtime that has none. */
export function fileSystem(): FileSystem {
  const { Deno, process } = host as Host;
  const builtIn = <Id extends keyof BuiltIns>(id: Id): BuiltIns[Id] => {
    const found = process?.getBuiltinModule?.(id);
    if (found) return found;
    throw new NotSupportedError({
      message:
        "deepRequire() needs a file system, and this runtime has none (on Node it needs 20.16 or later).",
      hint: "Run `barback index <dir> --out <file>`, and import that file.",
      missingFeature: "a file system",
      expose: false,
    });
  };
  const path = builtIn("node:path");
  const url = builtIn("node:url");
  return {
    ...Deno?.readDir ? denoReading(Deno) : nodeReading(builtIn("node:fs")),
    join: (folder, name) =>
      folder.endsWith(path.sep) ? folder + name : folder + path.sep + name,
    resolve: (location) =>
      path.resolve(
        // As text, since the URL may be of another realm.
        typeof location === "string" && !location.startsWith("file:")
          ? location
          : url.fileURLToPath(`${location}`),
      ),
    toUrl: (file) => url.pathToFileURL(file).href,
    require: (file) => builtIn("node:module").createRequire(file)(file),
  };
}

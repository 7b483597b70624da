// A folder that cannot be loaded is a fault in the program, and its path is no
// business of a client's. So all of these answer 500, and none is exposed.

import {
  DirectoryNotFoundError,
  FileLoadError,
  IoError,
  NoAccessDirectoryError,
} from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { decodeFile } from "../../internal/encoding.ts";
import { show } from "../../errors/internal.ts";
import { fileKind } from "./_file_kind.ts";
import type { FileSystem } from "./_file_system.ts";
import { hintFor } from "./_hints.ts";
import type { Loaders } from "./_options.ts";

export function folderFailure(dirPath: string, cause: unknown): Error {
  const code = peek(cause, "code");
  const options = { dirPath, cause, status: 500, ignoreForMessage: [] };
  if (code === "ENOENT" || code === "ENOTDIR") {
    const hint = code === "ENOENT"
      ? "A relative path starts at the working directory."
      : "The path leads to a file.";
    return new DirectoryNotFoundError({ ...options, hint });
  }
  if (peek(cause, "name") === "NotCapable") {
    return new NoAccessDirectoryError({
      ...options,
      hint: "Run with --allow-read.",
    });
  }
  if (code === "EACCES" || code === "EPERM") {
    return new NoAccessDirectoryError(options);
  }
  return new IoError({
    action: "reading",
    target: `directory '${dirPath}'`,
    issue: show(peek(cause, "message")),
    cause,
    ignoreForMessage: [],
  });
}

/** A fault in a file, or in how the files are laid out. */
export function fileFault(
  fileName: string,
  issue: string,
  hint?: string,
  cause?: unknown,
): FileLoadError {
  return new FileLoadError({
    fileName,
    issue,
    hint,
    cause,
    ignoreForMessage: [],
  });
}

/** A file that did not load, by the runtime or by the caller's own `loaders`. */
export function loadFailure(
  fs: FileSystem,
  path: string,
  cause: unknown,
  loaders: Loaders,
): FileLoadError {
  const isModule = fileKind(path) === "module";
  const file = attempt(() => decodeFile(fs.readBytes(path), isModule));
  if (file?.problem === "utf-16") {
    return fileFault(path, "it is saved as UTF-16", "Save it as UTF-8.", cause);
  }
  const isByRuntime = isModule && !loaders.import && !loaders.require;
  const hint = isByRuntime ? hintFor(path, cause) : undefined;
  return fileFault(path, show(cause).split("\n")[0]!, hint, cause);
}

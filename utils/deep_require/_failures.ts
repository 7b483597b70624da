// A folder that cannot be loaded is a bug in the program, and a client must not
// see its path. So all of these errors have status 500, and none is exposed.

import {
  DirectoryNotFoundError,
  FileLoadError,
  type FileLoadErrorOptions,
  IoError,
  NoAccessDirectoryError,
} from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { decodeFile } from "../../internal/encoding.ts";
import { hide, put } from "../../internal/properties.ts";
import { show } from "../../errors/internal.ts";
import { fileKind } from "./_file_kind.ts";
import type { FileSystem } from "./_file_system.ts";
import { hintFor } from "./_hints.ts";
import type { Loaders } from "./_options.ts";

/** How many further broken files a message names. */
const MAX_LISTED = 10;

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

function fileError(options: FileLoadErrorOptions): FileLoadError {
  return new FileLoadError({ ...options, ignoreForMessage: [] });
}

/** "3 files failed to load.", and a line for each file after the first. */
function summaryOf(errors: FileLoadError[]): string {
  const others = errors.slice(1);
  const lines = others.slice(0, MAX_LISTED).map((it) =>
    `  ${it.fileName}: ${it.issue}`
  );
  if (others.length > MAX_LISTED) {
    lines.push(`  and ${others.length - MAX_LISTED} more, in \`errors\``);
  }
  return [`${errors.length} files failed to load. Also:`, ...lines].join("\n");
}

/**
 * The error to throw: that of the first file, with all of them in `errors`. It
 * is a copy, so that it does not contain itself.
 */
export function combinedError(errors: FileLoadError[]): FileLoadError {
  const { fileName, issue, hint, cause, message } = errors[0]!;
  const error = fileError({
    fileName,
    issue,
    cause,
    message: errors.length > 1 ? `${message}\n${summaryOf(errors)}` : message,
  });
  // The constructor would add the hint to the message again.
  put(error, "hint", hint);
  hide(error, "errors", errors);
  return error;
}

/** The error for a file that cannot have its place in the tree. */
export function layoutError(
  fileName: string,
  issue: string,
  hint: string,
): FileLoadError {
  return combinedError([fileError({ fileName, issue, hint })]);
}

/** The error for one file that the runtime, or the caller's `loaders`, did not load. */
export function loadFailure(
  fs: FileSystem,
  fileName: string,
  cause: unknown,
  loaders: Loaders,
): FileLoadError {
  const isModule = fileKind(fileName) === "module";
  const file = attempt(() => decodeFile(fs.readBytes(fileName), isModule));
  if (file?.problem === "utf-16") {
    const issue = "it is saved as UTF-16";
    return fileError({ fileName, issue, hint: "Save it as UTF-8.", cause });
  }
  const isByRuntime = isModule && !loaders.import && !loaders.require;
  const hint = isByRuntime ? hintFor(fileName, cause) : undefined;
  const [issue] = show(cause).split("\n");
  return fileError({ fileName, issue, hint, cause });
}

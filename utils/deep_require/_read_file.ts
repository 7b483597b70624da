import { decodeFile } from "../../internal/encoding.ts";
import { fileKind } from "./_file_kind.ts";
import type { FileSystem } from "./_file_system.ts";

/** The source of a module. Deno would run UTF-16, but a folder must load alike everywhere. */
export function readModule(fs: FileSystem, path: string): string {
  const { text, isUtf16 } = decodeFile(fs.readBytes(path), true);
  if (isUtf16) throw new SyntaxError("Not UTF-8");
  return text;
}

/** The value of a JSON file, or the text of an SDL file. */
export function readData(fs: FileSystem, path: string): unknown {
  const { text, problem } = decodeFile(fs.readBytes(path), false);
  if (problem) throw new SyntaxError("The file is not UTF-8");
  return fileKind(path) === "json" ? JSON.parse(text) : text;
}

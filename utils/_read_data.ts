import { encodingOf, isUtf16, isWellEncoded } from "../internal/encoding.ts";
import { fileKind } from "./_file_kind.ts";
import type { FileSystem } from "./_file_system.ts";

/** The text of a JSON or an SDL file, in UTF-8 or in UTF-16 with a byte-order mark. */
export function readData(fs: FileSystem, path: string): string {
  const bytes = fs.readBytes(path);
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** The value of a JSON or an SDL file. */
export function loadData(fs: FileSystem, path: string): unknown {
  const text = readData(fs, path);
  if (fileKind(path) === "json") return JSON.parse(text);
  // Read as it is, its descriptions would lose their accents unseen.
  if (
    isUtf16(text) ||
    text.includes("\ufffd") && !isWellEncoded(fs.readBytes(path))
  ) {
    throw new SyntaxError("The file is not UTF-8");
  }
  return text;
}

import { encodingOf, isUtf16, isWellEncoded } from "../../internal/encoding.ts";
import { fileKind } from "./_file_kind.ts";
import type { FileSystem } from "./_file_system.ts";

/** The text of a JSON or an SDL file, in UTF-8 or in UTF-16 with a byte-order mark. */
export function decodeData(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** The value of a JSON or an SDL file. */
export function loadData(fs: FileSystem, path: string): unknown {
  const bytes = fs.readBytes(path);
  const text = decodeData(bytes);
  // Read as it is, its descriptions would lose their accents unseen.
  if (isUtf16(text) || text.includes("\ufffd") && !isWellEncoded(bytes)) {
    throw new SyntaxError("The file is not UTF-8");
  }
  return fileKind(path) === "json" ? JSON.parse(text) : text;
}

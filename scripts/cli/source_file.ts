import fs from "node:fs";
import path from "node:path";
import { encodingOf, isUtf16, isWellEncoded } from "../../internal/encoding.ts";
import { positionIn } from "../../schemaql/internal.ts";
import type { SchemaFault } from "../../schemaql/mod.ts";

/** A file's text with `\n` between lines, and what is wrong with its encoding. */
export interface SourceFile {
  name: string;
  text: string;
  fault?: SchemaFault | undefined;
}

/** The path to show: from the working directory, if it is under it. */
function shownPath(file: string): string {
  const relative = path.relative(".", file);
  return relative.startsWith("..") ? file : relative;
}

export function readSource(file: string, isModule: boolean): SourceFile {
  const name = shownPath(file);
  let bytes: Uint8Array;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    return {
      name,
      text: "",
      fault: {
        path: name,
        message: `The file cannot be read: ${(error as Error).message}`,
      },
    };
  }

  // No runtime but Deno runs a module in UTF-16. What is only read may be in it.
  const encoding = isModule ? "utf-8" : encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  const hint = "Save it as UTF-8.";
  if (isUtf16(text)) {
    return {
      name,
      text,
      fault: { path: name, message: "The file is saved as UTF-16.", hint },
    };
  }
  // Runtimes load such a file, and its descriptions lose their accents unseen.
  if (!isWellEncoded(bytes)) {
    const position = positionIn(text, text.indexOf("\ufffd"));
    return {
      name,
      text,
      fault: {
        path: name,
        message: "The file is not UTF-8.",
        hint,
        ...position,
      },
    };
  }
  return { name, text };
}

import fs from "node:fs";
import path from "node:path";
import { attempt } from "../../internal/attempt.ts";
import { isUtf16 } from "../../internal/encoding.ts";
import { positionIn } from "../../schemaql/lent.ts";
import type { SchemaFault } from "../../schemaql/mod.ts";

/** A file's text with `\n` between lines, and what is wrong with its encoding. */
export interface SourceFile {
  /** The path to show: from the working directory, if it is under it. */
  name: string;
  text: string;
  fault?: SchemaFault | undefined;
}

export function readSource(file: string): SourceFile {
  const relative = path.relative(".", file);
  const name = relative.startsWith("..") ? file : relative;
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

  const text = new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n");
  const hint = "Save it as UTF-8.";
  if (isUtf16(text)) {
    return {
      name,
      text,
      fault: { path: name, message: "The file is saved as UTF-16.", hint },
    };
  }
  // Runtimes load such a file, and its descriptions lose their accents unseen.
  if (
    attempt(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes)) ===
      undefined
  ) {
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

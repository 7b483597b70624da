import fs from "node:fs";
import path from "node:path";
import { type DecodedFile, decodeFile } from "../../internal/encoding.ts";
import { positionIn } from "../../schemaql/internal.ts";
import type { SchemaFault } from "../../schemaql/mod.ts";

/** A file as the command line reads it. */
export interface SourceFile {
  /** The path to show. */
  name: string;
  /** The text, with `\n` between lines. */
  text: string;
  isUtf16: boolean;
  /** Why the file cannot be used, if it cannot. */
  diagnostic?: SchemaFault | undefined;
}

/** The path from the working directory, if the file is under that directory. */
function shownPath(file: string): string {
  const relative = path.relative(".", file);
  return relative.startsWith("..") ? file : relative;
}

function encodingDiagnostic(
  path: string,
  text: string,
  problem: DecodedFile["problem"],
): SchemaFault | undefined {
  if (!problem) return undefined;
  const hint = "Save it as UTF-8.";
  if (problem === "utf-16") {
    return { path, message: "The file is saved as UTF-16.", hint };
  }
  // Runtimes load such a file, and its descriptions silently lose their accents.
  const position = positionIn(text, text.indexOf("\ufffd"));
  return { path, message: "The file is not UTF-8.", hint, ...position };
}

export function readSource(file: string, isModule: boolean): SourceFile {
  const name = shownPath(file);
  let bytes: Uint8Array;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    const message = `The file cannot be read: ${(error as Error).message}`;
    return {
      name,
      text: "",
      isUtf16: false,
      diagnostic: { path: name, message },
    };
  }
  const { text: original, isUtf16, problem } = decodeFile(bytes, isModule);
  const text = original.replace(/\r\n?/g, "\n");
  const diagnostic = encodingDiagnostic(name, text, problem);
  return { name, text, isUtf16, diagnostic };
}

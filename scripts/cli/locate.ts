// A schema error has a position in a model, and a load error has one in a stack.
// These functions turn both into a position in the file, which an editor can open.

import path from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import type { FileLoadError } from "../../errors/mod.ts";
import { peek } from "../../internal/attempt.ts";
import { normalize, positionIn } from "../../schemaql/internal.ts";
import type { SchemaFault } from "../../schemaql/mod.ts";
import { hintFor } from "../../utils/internal.ts";
import { realPath } from "./output.ts";
import type { SourceFile } from "./source_file.ts";

/** The offset in the file of an error in `model`, if the file has the model as a literal. */
function offsetOf(
  { line, column, lineText }: Required<SchemaFault>,
  model: string,
  text: string,
): number | undefined {
  const lines = normalize(model).split("\n");
  const above = lines.slice(0, line! - 1).map((it) => `${it}\n`).join("");
  // Plain SDL starts at the start of its file.
  const isWhole = text.startsWith(lines.join("\n"));
  const start = isWhole ? 0 : Math.max(0, text.search(/\bmodel\b/));
  // An escape or a `${}` in the literal leaves only a part of it to find.
  for (
    const [part, before] of [[lines.join("\n"), above.length], [
      lineText!,
      0,
    ]] as const
  ) {
    const found = [text.indexOf(part, start), text.indexOf(part)].find((it) =>
      it >= 0
    );
    if (found !== undefined) return found + before + column! - 1;
  }
  return undefined;
}

export function locateInFile(
  diagnostic: SchemaFault,
  model: unknown,
  { name, text }: SourceFile,
): SchemaFault {
  if (diagnostic.line !== undefined && typeof model === "string") {
    const at = offsetOf(diagnostic as Required<SchemaFault>, model, text);
    return at === undefined
      ? { ...diagnostic, path: `${name} (model)` }
      : { ...diagnostic, path: name, ...positionIn(text, at) };
  }
  // For an error outside the model, point at a name that the message quotes.
  const quoted = [...diagnostic.message.matchAll(/'([^']+)'/g)].map((it) =>
    text.indexOf(it[1]!)
  );
  const at = quoted.reverse().find((it) => it >= 0) ??
    text.search(/\b(export|module)\b/);
  return { ...diagnostic, path: name, ...positionIn(text, at) };
}

/** This run's own command, under tsx, which compiles and reads a tsconfig.json. */
function underTsx(): string {
  const [, program = "", ...args] = process.argv;
  const words = [path.relative(".", realPath(program)), ...args].map((it) =>
    /^[\w@.,/\\=-]+$/.test(it) ? it : JSON.stringify(it)
  );
  return `Run it under tsx:\n  npx tsx ${words.join(" ")}`;
}

export function loadDiagnostic(
  { fileName, issue, hint, cause }: FileLoadError,
  { name, text }: SourceFile,
): SchemaFault {
  const diagnostic = {
    path: name,
    message: `The file does not load: ${issue}`,
    // The error's own hint is written for a caller of deepRequire().
    hint: hint && (hintFor(fileName!, cause, underTsx()) ?? hint),
  };
  const trace = `${peek(cause, "message")}\n${peek(cause, "stack")}`;
  for (const spelling of [pathToFileURL(fileName!).href, fileName!]) {
    const [, line, column = 1] =
      /^(\d+)(?::(\d+))?/.exec(trace.split(`${spelling}:`)[1] ?? "") ?? [];
    if (line) {
      return {
        ...diagnostic,
        line: +line,
        column: +column,
        lineText: text.split("\n")[+line - 1],
      };
    }
  }
  return diagnostic;
}

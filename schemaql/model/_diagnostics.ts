import type { ASTNode } from "graphql";
import type { Source } from "./_model.ts";
import type { SchemaFault } from "./types.ts";

/** How many characters are shown on each side of the caret. */
const CONTEXT = 100;

/** The most diagnostics that one run reports. Each may cost a search of all names. */
const MAX_DIAGNOSTICS = 1000;

/** The diagnostics of one run. Every stage adds to them, and continues if it can. */
export class Diagnostics {
  readonly list: SchemaFault[] = [];
  /** How a message names another place in the tree. */
  readonly fileAt: (path: string[]) => string;

  constructor(fileAt = (path: string[]): string => path.join("/")) {
    this.fileAt = fileAt;
  }

  /** The diagnostics to report, sorted by path and then by line. */
  sorted(): SchemaFault[] {
    return this.list.slice(0, MAX_DIAGNOSTICS).sort((a, b) => {
      if (a.path === b.path) return (a.line ?? 0) - (b.line ?? 0);
      return a.path < b.path ? -1 : 1;
    });
  }

  /** Whether there are more diagnostics than `sorted()` returns. */
  get isFull(): boolean {
    return this.list.length > MAX_DIAGNOSTICS;
  }

  /** Adds a diagnostic. `at` is an offset in the model, if there is one. */
  add(
    source: Pick<Source, "path"> & { model?: string },
    at: number | undefined,
    message: string,
    hint?: string,
  ): void {
    if (this.isFull) return;
    const { path, model } = source;
    this.list.push({
      path: path.join("/"),
      message,
      hint,
      ...at === undefined || model === undefined ? {} : positionIn(model, at),
    });
  }

  /** Adds a diagnostic at a node of plain SDL. */
  addAt({ loc }: ASTNode, message: string, hint?: string): void {
    const { name, body } = loc!.source;
    this.add({ path: [name], model: body }, loc!.start, message, hint);
  }
}

export function positionIn(
  text: string,
  offset: number,
): { line: number; column: number; lineText: string } {
  const at = Math.max(0, Math.min(offset, text.length));
  const above = text.slice(0, at).split("\n");
  const column = above.at(-1)!.length + 1;
  const end = text.indexOf("\n", at);
  return {
    line: above.length,
    column,
    lineText: text.slice(at - column + 1, end < 0 ? undefined : end),
  };
}

/** Formats a diagnostic as a compiler does: the place, the line, a caret and the fix. */
export function formatDiagnostic(diagnostic: SchemaFault): string {
  const { path, line, column = 1, lineText, message, hint } = diagnostic;
  const lines = [`${path}${line ? `:${line}:${column}` : ""}: ${message}`];
  if (lineText !== undefined) {
    const start = Math.max(0, column - 1 - CONTEXT);
    // Control characters are not passed on to the terminal.
    const shown = lineText.slice(start, column + CONTEXT).replace(
      /[^\t\P{Cc}]/gu,
      "\ufffd",
    );
    // Tabs are kept, so the caret lines up however wide they are.
    const indent = shown.slice(0, column - 1 - start).replace(/[^\t]/gu, " ");
    const gutter = " ".repeat(`${line}`.length);
    lines.push(`  ${line} | ${shown}`, `  ${gutter} | ${indent}^`);
  }
  if (hint) lines.push(`  ${hint}`);
  return lines.join("\n");
}

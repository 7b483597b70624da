// A failed child process. The program's name and its stderr explain the failure.
// Its arguments, its environment and its stdout are hidden.

import { attempt, peek, peekText } from "../../../internal/attempt.ts";
import { isString } from "../../../internal/guards.ts";
import { MAX_STRING } from "../_limits.ts";
import { REDACTED } from "../_redaction.ts";
import type { HiddenValues } from "./_hidden_values.ts";

/** How many lines of an output are read. */
const MAX_LINES = 1000;

/** A shell's word. A quote that is never closed runs to the end, so no match fails. */
const WORD =
  /(?:\\[^]?|'[^']*'?|"(?:\\[^]|[^"])*"?|`[^`]*`?|\$\([^)]*\)?|\S)+/g;
/** A flag's name or a variable's, and the quotes around its value. */
const AROUND_VALUE = /^(-[\w-]*=?|\w+=)?['"]?|['"]$/g;

/** A command line as the name of its program. */
function hideArguments(command: string, hidden: HiddenValues): string {
  const words = command.match(WORD) ?? [];
  const at = words.findIndex((it) => !it.includes("=") && it !== REDACTED);
  const [program] = at < 0 ? [] : words.splice(at, 1);
  for (const word of words) {
    // stderr may repeat an argument. A flag's name or a plain word is no secret there.
    const value = word.replace(AROUND_VALUE, "");
    if (!/^[a-z]*\W?$/i.test(value)) hidden.add(value);
  }
  if (!program) return REDACTED;
  hidden.keep(program);
  return words.length > 0 ? `${program} ${REDACTED}` : program;
}

/** A text without the arguments of the commands that it quotes. */
export function hideCommands(text: string, hidden: HiddenValues): string {
  // A command runs to the first line break that is not inside a word.
  const quoted =
    `(Command failed(?: with exit code \\d+)?: )((?:${WORD.source}|[ \t])+)`;
  return text.replace(
    new RegExp(quoted, "g"),
    (_, lead: string, command: string) => lead + hideArguments(command, hidden),
  );
}

/** An output is text, bytes or a list of lines. */
function textOf(output: unknown): string {
  if (isString(output)) return output;
  if (Array.isArray(output)) return output.slice(0, MAX_LINES).join("\n");
  return output ? new TextDecoder().decode(output as Uint8Array) : "";
}

/** What a child process wrote to stderr, if this is its error. */
function stderrOf(error: object): string {
  // The error that `exec()` gives to a callback has stderr only in its message.
  const cmd = peekText(error, "cmd");
  const afterCmd = cmd && peekText(error, "message").split(`: ${cmd}\n`)[1];
  return attempt(() => textOf(peek(error, "stderr") ?? afterCmd).trim()) ?? "";
}

/** Recognises a child process's stderr in its error's other fields: as a line, or at the start of all its output. */
export function stderrTest(error: object): (text: string) => boolean {
  const stderr = stderrOf(error);
  const lines = new Set(stderr.split("\n", MAX_LINES));
  return (text) =>
    stderr !== "" && (lines.has(text) || text.trimStart().startsWith(stderr));
}

/** A whole command line that is given to `spawn()` as the program is reported as a missing file. */
function noteSpawnedLine(error: object, hidden: HiddenValues): void {
  const path = peekText(error, "path").slice(0, MAX_STRING);
  if (/^spawn/.test(peekText(error, "syscall")) && / -|=/.test(path)) {
    hideArguments(path, hidden);
    hidden.add(path.slice(path.indexOf(" ") + 1));
  }
}

/**
 * The message of a child process's error. The text alone does not show where a
 * script of several lines ends or where stdout starts, so only stderr is kept.
 */
export function commandMessage(
  error: object,
  message: string,
  hidden: HiddenValues,
): string {
  noteSpawnedLine(error, hidden);
  const [lead] = /^Command[^:\n]*: /.exec(message) ?? [];
  if (!lead || !("stderr" in error || "cmd" in error)) return message;
  const stderr = stderrOf(error);
  const at = stderr ? message.indexOf(`\n${stderr}`) : -1;
  const command = message.slice(lead.length, at < 0 ? undefined : at).trim();
  const stdout = at < 0 ? "" : message.slice(at + 1 + stderr.length).trim();
  // Another error's message may repeat this one.
  hidden.add(command);
  hidden.add(stdout);
  return [
    lead + hideArguments(command.slice(0, MAX_STRING), hidden),
    at < 0 ? "" : stderr,
    stdout && REDACTED,
  ].filter(Boolean).join("\n");
}

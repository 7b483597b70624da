// A folder's files may print as they load, and stdout must hold only the result.

import fs from "node:fs";
import process from "node:process";
import { peek } from "../../internal/attempt.ts";
import { host } from "../../internal/host.ts";

type Method = (...args: unknown[]) => unknown;

const STDOUT = 1;
const STDERR = 2;

let undoers: (() => void)[] = [];

/** Ends the diversion, if there is one. */
export function restoreStdout(): void {
  for (const undo of undoers) undo();
  undoers = [];
}

/** Writes to the real stdout, diverted or not. */
export function writeStdout(text: string): Promise<unknown> {
  const isDiverted = undoers.length > 0;
  restoreStdout();
  const written = new Promise((done) => process.stdout.write(text, done));
  if (isDiverted) divertStdout();
  return written;
}

/** Each method that writes to stdout, with a replacement that writes to stderr. */
function diversions(): [owner: object, key: string, standIn: Method][] {
  const to = (owner: unknown, key: string): Method =>
    (peek(owner, key) as Method).bind(owner);
  const all: [object, string, Method][] = [[
    process.stdout,
    "write",
    to(process.stderr, "write"),
  ]];
  // On Deno and Bun the console does not go through `process.stdout`.
  for (
    const key of [
      "log",
      "info",
      "debug",
      "dir",
      "dirxml",
      "table",
      "group",
      "count",
    ]
  ) {
    all.push([console, key, to(console, "error")]);
  }
  // pino writes to the file descriptor.
  for (const key of ["write", "writeSync"]) {
    const write = to(fs, key);
    all.push([
      fs,
      key,
      (fd, ...rest) => write(fd === STDOUT ? STDERR : fd, ...rest),
    ]);
  }
  const deno = peek(host, "Deno");
  for (const key of deno ? ["write", "writeSync"] : []) {
    all.push([
      peek(deno, "stdout") as object,
      key,
      to(peek(deno, "stderr"), key),
    ]);
  }
  return all;
}

/** Sends to stderr what is written to stdout. */
export function divertStdout(): void {
  restoreStdout();
  undoers = diversions().map(([owner, key, standIn]) => {
    const original = peek(owner, key);
    Reflect.set(owner, key, standIn);
    return () => Reflect.set(owner, key, original);
  });
}

// Follows a project of the manual as a reader would, on Deno or on Node.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";

/** Runs a program to its end, whatever its exit code. */
export function execute([program, ...args], cwd, env = process.env) {
  const options = { cwd, env: { ...env, NO_COLOR: "1" }, timeout: 240_000 };
  return new Promise((resolve) =>
    execFile(
      program,
      args,
      options,
      (error, stdout, stderr) => resolve({ failed: !!error, stdout, stderr }),
    )
  );
}

/**
 * Writes the project into its folder under `root`, and runs its steps.
 *
 * `runtime.program(file)` and `runtime.command(args)` each give a command line.
 * `runtime.files` are what every project on that runtime starts with.
 */
export async function follow(project, root, runtime) {
  const dir = path.join(root, project.name);
  fs.mkdirSync(dir, { recursive: true });
  writeFiles(dir, { ...runtime.files });
  try {
    for (const step of project.steps) {
      writeFiles(dir, step.files);
      await runStep(step, dir, runtime);
    }
  } finally {
    // The compiler checks every file, even if a step has failed.
    writeFiles(dir, project.files);
  }
}

async function runStep(step, dir, runtime) {
  const line = step.program
    ? runtime.program(step.program)
    : runtime.command(step.command);
  const { failed, stdout, stderr } = await execute(line, dir, runtime.env);
  const what = `${dir}: ${step.program ?? step.command.join(" ")}`;
  assert.equal(failed, "failure" in step, `${what}\n${stdout}${stderr}`);
  if ("stdout" in step) assertPrints(stdout, step.stdout, what);
  if ("stderr" in step) assertPrints(stderr, step.stderr, what);
  if ("failure" in step) assertIncludes(stderr, step.failure, what);
}

export function writeFiles(dir, files) {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

/** The TypeScript files of the projects, relative to their root. */
export function typeScriptFiles(projects) {
  return projects.flatMap(({ name, files }) =>
    Object.keys(files).filter((it) => /\.[cm]?ts$/.test(it))
      .map((it) => `${name}/${it}`)
  );
}

/** Checks one run of a compiler over all the projects: each has the error that it shows, and no other fails. */
export function assertCompiles(projects, { failed, stdout, stderr }) {
  const output = stdout + stderr;
  // The start of an error of `deno check`, or of `tsc`.
  const start = /^(?=TS\d+ \[ERROR\]|\S+\(\d+,\d+\): error)/m;
  let unexpected = output.split(start).filter((it) => start.test(it));
  assert.equal(failed, unexpected.length > 0, output);
  for (const { name, compileError } of projects) {
    if (!compileError) continue;
    const own = unexpected.filter((it) => it.includes(`${name}/`));
    assertIncludes(own.join(""), compileError, name);
    unexpected = unexpected.filter((it) => !own.includes(it));
  }
  assert.ok(unexpected.length === 0, unexpected.join(""));
}

/** In `expected`, `…` stands for any text in a line, and a line of only `…` for any lines. */
export function assertPrints(actual, expected, what) {
  const lines = expected.trimEnd().split("\n").map((line) =>
    line.trim() === "…" ? "(?:.*\n)*" : `${toPattern(line.trimEnd())} *\n`
  );
  assert.ok(
    new RegExp(`^${lines.join("")}$`).test(`${actual.trimEnd()}\n`),
    `${what} printed:\n${actual}\nThe page shows:\n${expected}`,
  );
}

/** Each runtime and compiler frames an error differently, so only a part is compared, with any line breaks. */
export function assertIncludes(actual, expected, what) {
  const oneLine = (text) => text.trim().replace(/\s+/g, " ");
  assert.ok(
    new RegExp(toPattern(oneLine(expected))).test(oneLine(actual)),
    `${what} reported:\n${actual}\nThe page shows:\n${expected}`,
  );
}

function toPattern(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*");
}

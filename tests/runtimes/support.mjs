import assert from "node:assert/strict";
import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { Miniflare } from "miniflare";
import { writeFiles } from "../support/follow.mjs";

export const HERE = fileURLToPath(new URL(".", import.meta.url));
export const ROOT = path.resolve(HERE, "../..");

/** The temporary folder of run.mjs. */
export const WORK = process.env.BARBACK_WORK ?? "";
export const TARBALL = path.join(WORK, "barback.tgz");
export const CONSUMER = path.join(WORK, "consumer");
export const CURRENT = path.join(WORK, "current");
export const OLDEST = path.join(WORK, "oldest");

export const tool = (name, app = HERE) =>
  path.join(app, "node_modules/.bin", name);

/** The latest Node, which the current app has from npm. */
export const NODE = tool("node", CURRENT);
/** The Deno binary. The file in .bin is a wrapper that does not forward signals. */
export const DENO = path.join(HERE, "node_modules/deno/deno");

export const RUNTIMES = {
  "Node 20": [process.execPath],
  "the latest Node": [NODE],
  "Bun": [tool("bun")],
  "Deno": [DENO, "run", "-A"],
};

export const env = {
  ...process.env,
  NO_COLOR: "1",
  NODE_TEST_CONTEXT: undefined,
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  REDOCLY_TELEMETRY: "off",
  REDOCLY_SUPPRESS_UPDATE_NOTICE: "true",
  WRANGLER_SEND_METRICS: "false",
};

/** The environment of a reader's shell, where `node` is the latest Node and `deno` is installed. */
export const SHELL_ENV = {
  ...env,
  PATH: [NODE, DENO].map(path.dirname).concat(env.PATH).join(":"),
  npm_config_audit: "false",
};

/** Returns the stdout of a program. If the program fails, throws with all its output. */
export function run(program, args, cwd = CONSUMER) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    timeout: 240_000,
  });
  if (status !== 0) {
    throw new Error(
      `${program} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`,
    );
  }
  return stdout;
}

/** Like `run`, for a program that calls a server in this process. */
export async function runAsync(program, args, cwd = CONSUMER) {
  const options = { cwd, env, timeout: 240_000 };
  return (await promisify(execFile)(program, args, options)).stdout;
}

/** Compiles in strict mode, with the consumer's TypeScript. */
export function tsc(args, cwd = CONSUMER) {
  const flags = "--strict --skipLibCheck --module node16 --target es2022";
  run(tool("tsc", CONSUMER), [...flags.split(" "), ...args], cwd);
}

/** Makes a folder that holds these files and no others. */
export function writeFolder(dir, files) {
  fs.rmSync(dir, { recursive: true, force: true });
  writeFiles(dir, files);
  return dir;
}

/** Starts a bundle on workerd, until the test ends, and returns a `fetch` that takes a path. */
export function startWorker(t, contents, settings) {
  const miniflare = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.mjs", contents }],
    compatibilityDate: "2025-01-01",
    cf: false,
    ...settings,
  });
  t.after(() => miniflare.dispose());
  return (path, init) =>
    miniflare.dispatchFetch(`http://localhost${path}`, init);
}

export function npmInstall(dir, ...args) {
  writeFolder(dir, { "package.json": '{ "private": true }' });
  run("npm", ["install", "--no-audit", "--no-fund", ...args], dir);
}

/** A minified bundle for a browser or a Worker. A `node:` import fails it. */
export function bundle(contents, resolveDir = CONSUMER) {
  const options = {
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    external: ["cloudflare:workers"],
    write: false,
  };
  return buildSync({ ...options, stdin: { contents, resolveDir } })
    .outputFiles[0].text;
}

/** Type-checks a program with the latest TypeScript, and runs it on the latest Node. */
export function compileAndRun(file, app = CURRENT) {
  const flags =
    "--noEmit --strict --skipLibCheck --module nodenext --types node";
  run(NODE, [tool("tsc", CURRENT), ...flags.split(" "), file], app);
  run(NODE, [file], app);
}

/** Runs a file of `node:test` tests on the latest Node, and throws unless some ran and all passed. */
export function runTests(file, app = CURRENT) {
  // Next's watchers would keep the process alive.
  const report = run(
    NODE,
    ["--test-reporter=tap", "--test-force-exit", file],
    app,
  );
  assert.match(report, /^# pass [1-9]\d*\n# fail 0$/m);
}

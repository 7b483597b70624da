import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export const HERE = fileURLToPath(new URL(".", import.meta.url));
export const ROOT = path.resolve(HERE, "../..");

/** The temporary folder of run.mjs. */
export const WORK = process.env.BARBACK_WORK ?? "";
export const TARBALL = path.join(WORK, "barback.tgz");
export const CONSUMER = path.join(WORK, "consumer");

export const tool = (name) => path.join(HERE, "node_modules/.bin", name);

/** The stdout of a program. It throws, with all the output, if the program fails. */
export function run(program, args, cwd = CONSUMER) {
  const env = {
    ...process.env,
    NO_COLOR: "1",
    NODE_TEST_CONTEXT: undefined,
    DO_NOT_TRACK: "1",
  };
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

export function npmInstall(dir, ...args) {
  fs.mkdirSync(dir, { recursive: true });
  fs.writeFileSync(path.join(dir, "package.json"), '{ "private": true }');
  run("npm", ["install", "--no-audit", "--no-fund", ...args], dir);
}

/** A minified bundle for a browser or a Worker. A `node:` import fails it. */
export function bundle(contents) {
  const options = {
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  };
  return buildSync({ ...options, stdin: { contents, resolveDir: CONSUMER } })
    .outputFiles[0].text;
}

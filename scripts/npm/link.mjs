// @ts-check
// Turns a compiler's ES modules into the package's two builds. Both the dnt
// build and the tsc build end here, so their output is the same.

import fs from "node:fs";
import path from "node:path";
import { rollup } from "rollup";
import { BIN, built, entryPoints } from "./package.mjs";

/** This entry is one file with only what it uses, so that it loads no error class. */
const CLIENT = "./errors/client/mod.ts";

/**
 * Reads the modules of some entries.
 *
 * @param {string} dir
 * @param {string[]} sources
 * @param {boolean} treeshake
 */
function readEntries(dir, sources, treeshake) {
  return rollup({
    input: Object.fromEntries(sources.map((source) => [
      source.slice("./".length, -".ts".length),
      path.join(dir, built("esm", source)),
    ])),
    external: /^(node:|graphql$)/,
    treeshake,
    onwarn(warning) {
      // One of tsc's helpers reads a top-level `this`, and works without it.
      if (warning.code !== "THIS_IS_UNDEFINED") {
        throw new Error(warning.message);
      }
    },
  });
}

/**
 * @param {string} dir
 * @param {import("rollup").RollupBuild} bundle
 * @param {import("rollup").OutputOptions} [options]
 */
async function writeBuilds(dir, bundle, options) {
  /** @type {import("rollup").OutputOptions} */
  const output = {
    chunkFileNames: "chunks/[name].js",
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    generatedCode: { preset: "es2015", symbols: false },
    ...options,
  };
  await bundle.write({ ...output, format: "es", dir: path.join(dir, "esm") });
  await bundle.write({
    ...output,
    format: "cjs",
    dir: path.join(dir, "script"),
    exports: "named",
    esModule: true,
  });
  await bundle.close();
}

/**
 * Joins the modules into a few files: Node pays for each file that it loads, and
 * the errors alone are a hundred. A user's bundler still drops what is unused.
 *
 * @param {string} dir
 * @param {() => void} clear Removes the modules, once they have been read.
 */
async function join(dir, clear) {
  const esm = path.join(dir, "esm");
  const sources = [...entryPoints().map(([, source]) => source), BIN];
  // The watcher's worker uses an export that no other module imports.
  const main = await readEntries(
    dir,
    sources.filter((it) => it !== CLIENT),
    false,
  );
  const client = await readEntries(dir, [CLIENT], true);
  clear();
  await writeBuilds(dir, main, {
    manualChunks: (file) =>
      /^(errors|internal)\b/.test(path.relative(esm, file))
        ? "errors"
        : undefined,
  });
  await writeBuilds(dir, client);
}

/**
 * @param {string} dir The folder that holds `esm/`, with its declarations.
 */
export async function link(dir) {
  /** @type {(file: string, text: string) => void} */
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    fs.writeFileSync(path.join(dir, file), text);
  };
  /** @type {(file: string) => string} */
  const read = (file) => fs.readFileSync(path.join(dir, file), "utf8");
  const names = fs.readdirSync(path.join(dir, "esm"), {
    recursive: true,
    encoding: "utf8",
  });

  fs.rmSync(path.join(dir, "script"), { recursive: true, force: true });
  await join(dir, () => {
    for (const name of names.filter((it) => it.endsWith(".js"))) {
      fs.rmSync(path.join(dir, "esm", name));
    }
  });

  for (const name of names.filter((it) => it.endsWith(".d.ts"))) {
    // tsc rewrites `.ts` in the imports of code, and not in those of declarations.
    const text = read(`esm/${name}`).replace(
      /((?:from |import\()"\.[^"]*)\.ts"/g,
      '$1.js"',
    );
    write(`esm/${name}`, text);
    write(`script/${name}`, text);
  }

  // Bundlers read `sideEffects` from the nearest package.json, which is one of these.
  const bin = built("esm", BIN);
  const sideEffects = [bin.replace("./esm", ".")];
  write(
    "esm/package.json",
    `${JSON.stringify({ type: "module", sideEffects })}\n`,
  );
  write(
    "script/package.json",
    `${JSON.stringify({ type: "commonjs", sideEffects })}\n`,
  );

  write(bin, read(bin).replace(/^(#!.*\n)?/, "#!/usr/bin/env node\n"));
  fs.chmodSync(path.join(dir, bin), 0o755);
}

// @ts-check
// Builds esm/ and script/ in the checkout with tsc, for `npm pack` and for
// `npm install git+<url>`. Both must work without Deno and JSR, which dnt needs.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import process from "node:process";
import { link } from "./link.mjs";
import { BIN, entryPoints, ROOT } from "./package.mjs";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

const FLAGS =
  "--strict --declaration --skipLibCheck --esModuleInterop --rewriteRelativeImportExtensions --target es2022 --lib es2022,dom,dom.iterable --types node --module es2022 --moduleResolution bundler --rootDir . --outDir esm";

const sources = [...entryPoints().map(([, source]) => source), BIN];
fs.rmSync(path.join(ROOT, "esm"), { recursive: true, force: true });
// To stderr: `npm pack` prints the tarball's name on stdout.
execFileSync(process.execPath, [tsc, ...FLAGS.split(" "), ...sources], {
  cwd: ROOT,
  stdio: ["ignore", 2, 2],
});
await link(ROOT);

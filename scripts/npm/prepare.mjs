// @ts-check
// Builds esm/ and script/ in the checkout with tsc, for `npm pack` and for
// `npm install git+<url>`. Neither can count on Deno or JSR, as dnt does.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import process from "node:process";
import { BIN, entryPoints, fixUp, ROOT } from "./package.mjs";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

const COMMON =
  "--strict --declaration --skipLibCheck --esModuleInterop --rewriteRelativeImportExtensions --target es2022 --lib es2022,dom,dom.iterable --types node --rootDir .";

const FORMATS = {
  esm: "--module es2022 --moduleResolution bundler",
  script: "--module commonjs --moduleResolution node10",
};

const sources = [...entryPoints().map(([, source]) => source), BIN];
for (const [format, flags] of Object.entries(FORMATS)) {
  fs.rmSync(path.join(ROOT, format), { recursive: true, force: true });
  const args = [
    tsc,
    ...`${COMMON} ${flags} --outDir ${format}`.split(" "),
    ...sources,
  ];
  // To stderr: `npm pack` prints the tarball's name on stdout.
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: ["ignore", 2, 2] });
}
fixUp(ROOT);

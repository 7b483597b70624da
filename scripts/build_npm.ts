// Builds the npm package into npm/ with dnt. The options mean the same in dnt
// 0.41 and 0.43.

import { build } from "@deno/dnt";
import { copy, emptyDir } from "@std/fs";
import { join } from "@std/path";
import {
  BIN,
  entryPoints,
  fixUp,
  publishedMetadata,
  ROOT,
} from "./npm/package.mjs";

const outDir = join(ROOT, "npm");
const metadata = publishedMetadata();

Deno.chdir(ROOT);
await emptyDir(outDir);
await build({
  entryPoints: [
    ...entryPoints().map(([name, path]) => ({ name, path })),
    { kind: "bin", name: "barback", path: BIN },
  ],
  outDir,
  importMap: "deno.json",
  package: { name: metadata.name, version: metadata.version },
  shims: {},
  // For any earlier target dnt adds polyfills, which patch globals.
  compilerOptions: { target: "Latest", lib: ["ES2022", "DOM", "DOM.Iterable"] },
  declaration: "inline",
  declarationMap: false,
  skipSourceOutput: true,
  skipNpmInstall: true,
  // `deno check` and the tests of the tarball do these, for both builds.
  typeCheck: false,
  test: false,
});

fixUp(outDir);
await Deno.writeTextFile(
  join(outDir, "package.json"),
  `${JSON.stringify(metadata, null, 2)}\n`,
);
for (const name of ["README.md", "LICENSE"]) {
  await copy(join(ROOT, name), join(outDir, name));
}

// Builds the npm package into npm/ with dnt 0.41.0. That version needs the
// mappings of `node:` below, and 0.43 refuses them: drop them when you upgrade.

import { build } from "@deno/dnt";
import { copy, emptyDir, walk } from "@std/fs";
import { join } from "@std/path";
import { link } from "./npm/link.mjs";
import { BIN, entryPoints, publishedMetadata, ROOT } from "./npm/package.mjs";

/** What the command line imports. dnt must be told to leave these alone. */
const NODE_MODULES = ["fs", "path", "process", "url", "util", "worker_threads"];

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
  mappings: Object.fromEntries(
    NODE_MODULES.map((it) => [`node:${it}`, { name: `node:${it}` }]),
  ),
  // An earlier target would add polyfills, and lower static fields to
  // assignments that no bundler can shake out.
  compilerOptions: { target: "Latest", lib: ["ES2022", "DOM", "DOM.Iterable"] },
  declaration: "inline",
  declarationMap: false,
  // link() makes the CommonJS build.
  scriptModule: false,
  skipSourceOutput: true,
  skipNpmInstall: true,
  // `deno check` and the tarball's tests cover types and tests for both builds.
  typeCheck: false,
  test: false,
});

// dnt adds a polyfill of Object.hasOwn whatever the target.
const emitted = walk(join(outDir, "esm"), { exts: [".js", ".ts"] });
for (const { name, path } of await Array.fromAsync(emitted)) {
  if (name.startsWith("_dnt.")) await Deno.remove(path);
  else {
    const text = await Deno.readTextFile(path);
    await Deno.writeTextFile(
      path,
      text.replace(/^.*_dnt\.polyfills\.js.*\n/m, ""),
    );
  }
}

await link(outDir);
await Deno.writeTextFile(
  join(outDir, "package.json"),
  `${JSON.stringify(metadata, null, 2)}\n`,
);
for (const name of ["README.md", "LICENSE", "docs"]) {
  await copy(join(ROOT, name), join(outDir, name));
}

// Programs for an earlier release, with the edits of docs/compatibility.md.

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import { deepRequire, type DeepRequireOptions } from "@barback/kit/utils";

// `filter` as a function, and an own member called `lazy`.
interface Options extends Omit<DeepRequireOptions, "lazy"> {
  filter?: (path: string) => boolean;
  lazy?: boolean;
}
const load = (dir: string, { lazy: _, ...options }: Options) =>
  deepRequire(dir, {
    ...options,
    filter: (path) => !path.startsWith("_") && (options.filter?.(path) ?? true),
  });

// A wrapper that was annotated with `typeof deepRequire`.
const wrapped = (...args: Parameters<typeof deepRequire>) =>
  deepRequire(...args);

const dir = fs.mkdtempSync(`${os.tmpdir()}/barback-`);
try {
  for (const name of ["a", "b", "_c"]) {
    fs.writeFileSync(`${dir}/${name}.json`, "1");
  }
  const filter = (path: string) => path !== "b.json";
  assert.deepEqual(await load(dir, { extensions: "json", filter }), { a: 1 });
  assert.equal((await wrapped(dir, "json")).b, 1);
} finally {
  fs.rmSync(dir, { recursive: true });
}

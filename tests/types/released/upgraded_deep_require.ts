// Programs for an earlier release, with the edits of docs/compatibility.md.

import assert from "node:assert/strict";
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

const dir = Deno.makeTempDirSync();
try {
  for (const name of ["a", "b", "_c"]) {
    Deno.writeTextFileSync(`${dir}/${name}.json`, "1");
  }
  const filter = (path: string) => path !== "b.json";
  assert.deepEqual(await load(dir, { extensions: "json", filter }), { a: 1 });
  assert.equal((await wrapped(dir, "json")).b, 1);
} finally {
  Deno.removeSync(dir, { recursive: true });
}

import { assertEquals } from "@std/assert";
import { barback } from "../support/cli.ts";
import { folder } from "../support/files.ts";

const JSON_TYPE = ' with { type: "json" }';

/** Each file, and how the index imports it under `ts`, `js` and `none`. */
const IMPORTS = {
  "a.resolvers.ts": ['a.resolvers.ts"', 'a.resolvers.js"', 'a.resolvers"'],
  "b.js": ['b.js"', 'b.js"', 'b"'],
  "c.mts": ['c.mts"', 'c.mjs"', 'c.mjs"'],
  "d.cts": ['d.cts"', 'd.cjs"', 'd.cjs"'],
  "e.tsx": ['e.tsx"', 'e.js"', 'e"'],
  "f.json": [`f.json"${JSON_TYPE}`, `f.json"${JSON_TYPE}`, 'f.json"'],
  "g#.ts": ['g%23.ts"', 'g%23.js"', 'g#"'],
};

Deno.test("barback index --import-extension sets how each kind of file is imported", async () => {
  await using dir = await folder(
    Object.fromEntries(Object.keys(IMPORTS).map((it) => [`s/${it}`, "{}"])),
  );
  const args = ["index", "s", "--extensions", "ts,js,mts,cts,tsx,json"];
  for (const [at, extension] of ["ts", "js", "none"].entries()) {
    const { stdout } = await barback(
      dir,
      ...args,
      `--import-extension=${extension}`,
    );
    assertEquals(
      stdout.match(/(?<= from "\.\/s\/).*(?=;)/g),
      Object.values(IMPORTS).map((it) => it[at]),
    );
    if (extension === "ts") {
      assertEquals((await barback(dir, ...args)).stdout, stdout);
    }
  }
});

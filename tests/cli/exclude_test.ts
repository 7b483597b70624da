import { deepRequire, deepRequireSync } from "@barback/kit/utils";
import { assertEquals, assertMatch } from "@std/assert";
import { barback } from "../support/cli.ts";
import { folder } from "../support/files.ts";

const MODEL = "export default { model: '{ a: Int }' };";
const RUNS = "throw new Error('It was run.');";

Deno.test("__tests__ and __mocks__ are skipped, unless a filter decides", async () => {
  await using dir = await folder({
    "s/A.js": MODEL,
    "s/__tests__/Query.js": "export default 1;",
    "s/b/__mocks__/B.js": "export default 2;",
  });
  assertEquals(Object.keys(await deepRequire(dir.at("s"))), ["A"]);
  assertEquals(Object.keys(deepRequireSync(dir.at("s"))), ["A"]);
  const filter = (path) => path.includes("__");
  assertEquals(await deepRequire(dir.at("s"), { filter }), {
    __tests__: { Query: 1 },
    b: { __mocks__: { B: 2 } },
  });
  assertEquals((await barback(dir, "schema", "s")).code, 0);
  assertEquals((await barback(dir, "index", "s")).stdout.match(/\.\/s.*js/g), [
    "./s/A.js",
  ]);
});

Deno.test("both commands take --exclude", async () => {
  await using dir = await folder({
    "s/A.js": MODEL,
    "s/deep/Top.js": MODEL,
    "s/Top.js": RUNS,
    "s/lib/more/x.js": RUNS,
    "s/a.fake.js": RUNS,
    "s/deep/b.stub.js": RUNS,
    "s/v1+/x.js": RUNS,
    "s/old/a.graphql": "",
  });
  const flags = ["To?.js", "./lib/", "**/*.{fake,stub}.js", "v[0-9]+", "old/**"]
    .flatMap((it) => ["--exclude", it]);
  const schema = await barback(dir, "schema", "s", ...flags);
  assertEquals([schema.stderr, schema.stdout.match(/^type \w+/gm)], ["", [
    "type A",
    "type Top",
  ]]);
  const index = await barback(dir, "index", "s", ...flags);
  assertEquals(index.stdout.match(/\.\/s.*js/g), [
    "./s/A.js",
    "./s/deep/Top.js",
  ]);
  for (const glob of ["/s/lib", "[z-a]"]) {
    const { code, stderr } = await barback(
      dir,
      "index",
      "s",
      "--exclude",
      glob,
    );
    assertEquals(code, 2);
    assertMatch(stderr, /relative to the folder/);
  }
});

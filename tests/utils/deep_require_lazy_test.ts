import { ArgumentInvalidError, FileLoadError } from "@barback/kit/errors";
import { deepRequire, deepRequireSync } from "@barback/kit/utils";
import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { folder, utf16 } from "../support/files.ts";

const lazy = true;
const exporting = (value) => `module.exports = ${JSON.stringify(value)};`;

/** The tree, with the value that each function gives in a list. */
async function called(node) {
  if (typeof node === "function") return [await node()];
  const tree = {};
  for (const key in node) tree[key] = await called(node[key]);
  return tree;
}

for (const load of [deepRequire, deepRequireSync]) {
  Deno.test(`${load.name}() with lazy loads a file once, on the first call`, async () => {
    await using dir = await folder({ "a.js": "", "b/c.js": "", "d.json": "{" });
    const loaded = [];
    const require = (path) => ({ nth: loaded.push(path) });
    const tree = await load(dir.path, {
      lazy,
      require,
      extensions: ["js", "json"],
    });
    assertEquals(loaded, []);
    assertStrictEquals(tree.b.c(), tree.b.c());
    assertEquals([await tree.b.c(), loaded], [{ nth: 1 }, [dir.at("b/c.js")]]);
    await dir.write("d.json", "4");
    assertEquals(await tree.d(), 4);
  });

  Deno.test(`${load.name}() with lazy keeps an index apart from its siblings`, async () => {
    await using dir = await folder({
      "index.cjs": exporting("the caller"),
      "alone/index.cjs": exporting({ a: 1 }),
      "both/mod.cjs": exporting({ b: 2 }),
      "both/c.cjs": exporting(3),
    });
    assertEquals(await called(await load(dir.path, { lazy })), {
      alone: [{ a: 1 }],
      both: { c: [3], index: [{ b: 2 }] },
    });
    const options = { lazy, flatten: true, filter: "!alone" };
    assertEquals(await called(await load(dir.path, options)), {
      both: [{ b: 2 }],
      both_c: [3],
    });
  });

  Deno.test(`${load.name}() with lazy fails as an eager load does`, async () => {
    for (
      const source of [
        "throw new Error('No.');",
        "require('gone');",
        utf16("1"),
      ]
    ) {
      await using dir = await folder({
        "a.cjs": source,
        "b.cjs": exporting(2),
      });
      const failure = async (action) => {
        const error = await assertRejects(
          async () => await action(),
          FileLoadError,
        );
        return [
          { ...error },
          error.message,
          `${error.cause}`,
          error.errors.length,
        ];
      };
      const tree = await load(dir.path, { lazy });
      const eager = await failure(() => load(dir.path));
      assertEquals([await failure(tree.a), await failure(tree.a)], [
        eager,
        eager,
      ]);
      assertEquals(await tree.b(), 2);
    }
  });

  Deno.test(`${load.name}() rejects a lazy that is not a boolean`, async () => {
    await assertRejects(
      async () => await load(".", { lazy: "yes" }),
      ArgumentInvalidError,
      "'lazy' must be true or false",
    );
  });
}

Deno.test("deepRequireSync() with lazy gives values, and no promises", async () => {
  await using dir = await folder({ "a.cjs": exporting(1) });
  assertEquals(deepRequireSync(dir.path, { lazy }).a(), 1);
});

Deno.test("deepRequire() with lazy loads ES modules, and never waits on a 'then'", async () => {
  await using dir = await folder({
    "named.mjs": "export const a = await 1;",
    "promise.mjs": "export default Promise.resolve(2);",
    "steps.mjs": "export function then() {}",
  });
  const tree = await deepRequire(dir.path, { lazy });
  assertEquals([await tree.named(), await tree.promise()], [{ a: 1 }, 2]);
  await assertRejects(tree.steps, FileLoadError, "named 'then'");

  await dir.write("then.mjs", "");
  await assertRejects(
    () => deepRequire(dir.path, { lazy }),
    FileLoadError,
    "then.mjs",
  );
});

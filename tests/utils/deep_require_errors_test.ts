import {
  deserializeError,
  FileLoadError,
  serializeError,
} from "@barback/kit/errors";
import { deepRequire, deepRequireSync } from "@barback/kit/utils";
import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { folder, utf16 } from "../support/files.ts";

const throwing = (text) => `throw new Error("${text}");`;

for (const load of [deepRequire, deepRequireSync]) {
  const failure = (dir) =>
    assertRejects(
      async () => await load(dir.path, ["cjs", "json"]),
      FileLoadError,
    );

  Deno.test(`${load.name}() reports every broken file, in path order`, async () => {
    await using dir = await folder({
      "z.cjs": throwing("last"),
      "b/c.json": "{",
      "b/fine.cjs": "module.exports = 1;",
      "a.cjs": utf16("module.exports = 1;"),
    });
    const error = await failure(dir);
    const paths = ["a.cjs", "b/c.json", "z.cjs"].map(dir.at);
    assertEquals(error.errors.map((it) => it.fileName), paths);
    assert(error.errors.every((it) => it instanceof FileLoadError));
    assertEquals(error.errors[2].cause.message, "last");

    const [first] = error.errors;
    assertEquals({ ...error }, { ...first });
    const lines = error.message.split("\n");
    assertEquals([lines[0], lines[1], lines[3]], [
      first.message,
      "3 files failed to load. Also:",
      `  ${paths[2]}: Error: last`,
    ]);

    const revived = deserializeError(serializeError(error));
    assertEquals(revived.errors.map((it) => it.fileName), paths);
    assertEquals(revived.message, error.message);
  });

  Deno.test(`${load.name}() gives a single failure a list of one, and no count`, async () => {
    for (
      const files of [{ "a.cjs": throwing("a") }, {
        "a.cjs": "",
        "a/b.cjs": "",
      }]
    ) {
      await using dir = await folder(files);
      const error = await failure(dir);
      assertEquals(error.errors.map((it) => it.message), [error.message]);
      assertEquals(error.errors[0].errors, undefined);
    }
  });

  Deno.test(`${load.name}() names ten further files in the message`, async () => {
    await using dir = await folder(
      Object.fromEntries([..."abcdefghijk"].map((it) => [`${it}.json`, "{"])),
    );
    assertEquals((await failure(dir)).message.match(/k\.json|more/g), [
      "k.json",
    ]);
    await dir.write("l.json", "{");
    const { message, errors } = await failure(dir);
    assertEquals([errors.length, message.match(/\.json/g).length], [12, 11]);
    assertStringIncludes(message, "and 1 more");
  });
}

Deno.test("deepRequire() reports the first file by path, and not the first to fail", async () => {
  await using dir = await folder({
    "a.mjs": `await new Promise((done) => setTimeout(done, 20)); ${
      throwing("a")
    }`,
    "b.mjs": throwing("b"),
  });
  const { cause, errors } = await assertRejects(() => deepRequire(dir.path));
  assertEquals(
    [cause, ...errors.map((it) => it.cause)].map((it) => it.message),
    ["a", "a", "b"],
  );
});

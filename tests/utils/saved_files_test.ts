import { ArgumentInvalidError, FileLoadError } from "@barback/kit/errors";
import { deepRequire, deepRequireSync } from "@barback/kit/utils";
import {
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { toFileUrl } from "@std/path";
import { folder, utf16 } from "../support/files.ts";

const bigEndian = (text) => utf16(text).map((_, at, bytes) => bytes[at ^ 1]);
const SDL = '"Größe" scalar Size';

for (const load of [deepRequire, deepRequireSync]) {
  const run = async (files, options) => {
    await using dir = await folder(files);
    return await load(dir.path, options);
  };
  const failure = (...args) => assertRejects(() => run(...args), FileLoadError);

  Deno.test(`${load.name}() takes an extension in any letter case`, async () => {
    const files = {
      "User.JS": "module.exports = 1;",
      "a.JSON": "2",
      "b.json": "3",
      "b.JSON": "4",
      "types.D.TS": "declare const a: 1;",
    };
    assertEquals(await run(files), { User: 1 });
    assertEquals(await run(files, "json"), { a: 2, b: 3 });
    assertEquals(await run(files, "JSON"), { a: 2, b: 4 });
  });

  Deno.test(`${load.name}() reads JSON and SDL in UTF-16 as in UTF-8`, async () => {
    for (
      const encode of [
        (it) => it,
        (it) => `\ufeff${it}`,
        utf16,
        bigEndian,
      ]
    ) {
      const files = {
        "a.json": encode('["é"]'),
        "b.graphql": encode(SDL),
        "c.GQL": encode(SDL),
      };
      assertEquals(await run(files, ["json", "graphql", "gql"]), {
        a: ["é"],
        b: SDL,
        c: SDL,
      });
      assertEquals(await run(files), {});
    }
  });

  Deno.test(`${load.name}() names a file that it cannot read, and the cause`, async () => {
    for (
      const [name, content, cause] of [
        ["a.json", utf16("{"), "JSON"],
        ["a.json", utf16("{}").slice(2), "UTF-16"],
        ["a.graphql", utf16(SDL).slice(2), "UTF-16"],
        [
          "a.graphql",
          Uint8Array.from(SDL, (it) => it.charCodeAt(0)),
          "not UTF-8",
        ],
      ]
    ) {
      const { message } = await failure({ [name]: content }, [
        "json",
        "graphql",
      ]);
      assertStringIncludes(message, name);
      assertStringIncludes(message, cause);
    }
  });

  Deno.test(`${load.name}() ignores no SDL file`, async () => {
    const extensions = ["cjs", "graphql"];
    assertEquals(
      await run({ "index.graphql": SDL, "index.cjs": "" }, extensions),
      { index: SDL },
    );
    const { message } = await failure(
      { "a.cjs": "", "a.graphql": SDL },
      extensions,
    );
    assertStringIncludes(message, "would both be 'a'");
  });

  Deno.test(`${load.name}() loads modules through the caller's require`, async () => {
    const require = (path) => ({ __esModule: true, default: path.slice(-4) });
    assertEquals(
      await run({ "a.ts": "not code", "b.json": "1" }, {
        require,
        extensions: ["ts", "json"],
      }),
      { a: "a.ts", b: 1 },
    );
  });
}

Deno.test("deepRequire() loads modules through the caller's import", async () => {
  await using dir = await folder({ "a #.ts": "export default 1;" });
  const asked = [];
  const options = { import: (url) => (asked.push(url), import(url)) };
  assertEquals(await deepRequire(dir.path, options), { "a #": 1 });
  assertEquals(asked, [toFileUrl(dir.at("a #.ts")).href]);
  assertThrows(
    () => deepRequireSync(dir.path, options),
    ArgumentInvalidError,
    "{ require }",
  );

  await dir.write("b.js", "export function then() {}");
  await assertRejects(
    () => deepRequire(dir.path, options),
    FileLoadError,
    "exports 'then'",
  );
});

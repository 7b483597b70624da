import { ArgumentInvalidError } from "@barback/kit/errors";
import { deepRequire, deepRequireSync } from "@barback/kit/utils";
import { assertEquals, assertRejects } from "@std/assert";
import { folder } from "../support/files.ts";

const PATHS = [
  "a.cjs",
  "b1.cjs",
  "jobs/_shared.cjs",
  "jobs/mail.cjs",
  "jobs/old/fax.cjs",
  "routes/[id].cjs",
  "routes/index.cjs",
];
const [A, B1, SHARED, MAIL, FAX, ID, INDEX] = PATHS;

const FILES = Object.fromEntries(
  [...PATHS, "jobs/__tests__/t.cjs", "__mocks__/m.cjs", "jobs/mail.test.cjs"]
    .map((it) => [it, `module.exports = ${JSON.stringify(it)};`]),
);

for (const load of [deepRequire, deepRequireSync]) {
  Deno.test(`${load.name}() loads the files that globs select`, async () => {
    await using dir = await folder(FILES);
    for (
      const [filter, expected] of [
        ["**", PATHS],
        ["*", [A, B1]],
        ["./jobs/*.cjs", [SHARED, MAIL]],
        ["jobs/**", [SHARED, MAIL, FAX]],
        ["jobs", [SHARED, MAIL, FAX]],
        ["*/", [SHARED, MAIL, FAX, ID, INDEX]],
        ["./", PATHS],
        ["a.cjs", [A]],
        ["?[0-9].cjs", [B1]],
        ["jobs[!-x]mail.cjs", []],
        ["{a,jobs/{mail,old/*}}.cjs", [A, MAIL, FAX]],
        ["routes/\\[id\\].*", [ID]],
        [["a.*", "**/index.*"], [A, INDEX]],
        ["!jobs", [A, B1, ID, INDEX]],
        ["!./jobs/**", [A, B1, ID, INDEX]],
        [["jobs/**", "!**/_*", "!**/old/"], [MAIL]],
        [["!**/mail.*", "jobs/*"], [SHARED]],
        ["**/__{tests,mocks}__/*", []],
        [[], []],
      ]
    ) {
      const tree = await load(dir.path, { filter, flatten: true });
      assertEquals(Object.values(tree).sort(), expected, `${filter}`);
    }
  });

  Deno.test(`${load.name}() neither runs an excluded file nor counts its name`, async () => {
    await using dir = await folder({
      "a.cjs": "throw new Error('It ran.');",
      "a/b.cjs": "module.exports = 1;",
    });
    assertEquals(await load(dir.path, { filter: "!a.cjs" }), { a: { b: 1 } });
  });

  Deno.test(`${load.name}() rejects a filter that is not a relative glob`, async () => {
    for (
      const [filter, message] of [
        ...["", "!", "/jobs/*", "!../a", "[z-a]"].map((it) => [
          ["a", it],
          `has '${it}', which is not a valid glob`,
        ]),
        [/a/, "must be a glob, a list of globs or a function"],
        [["a", 1], "must be a glob"],
      ]
    ) {
      await assertRejects(
        async () => await load(".", { filter }),
        ArgumentInvalidError,
        message,
      );
    }
  });
}

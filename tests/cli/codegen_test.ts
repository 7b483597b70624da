import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { toFileUrl } from "@std/path";
import { buildSchema } from "graphql";
import { barback, barbackInProcess, startBarback } from "../support/cli.ts";
import { folder, utf16 } from "../support/files.ts";
import { SUCCESS } from "../support/process.ts";

const LINKS = "type Query { feed: [Link!]! }\ntype Link { url: String! }\n";
const USERS = "extend type Query { me: User }\ntype User { name: String }\n";

/** Runs the command on the folder `s`, with `types.ts` as its output. */
function codegen(dir, ...args) {
  const out = ["--out", dir.at("types.ts")];
  return barbackInProcess("codegen", dir.at("s"), ...out, ...args);
}

async function generatedSchema(dir) {
  const { typeDefs } = await import(toFileUrl(dir.at("types.ts")).href);
  return buildSchema(typeDefs);
}

Deno.test("barback codegen reads every SDL file, whatever its name, and runs no module", async () => {
  await using dir = await folder({
    "s/a.graphql": "type Query { a: Int }",
    "s/a.gql": "extend type Query { b: Int }",
    "s/a/index.graphqls": utf16("type Query { c: Int }"),
    "s/model.GRAPHQL": "\ufeffextend type Query {\r\n d: Int }",
    "s/old/a.graphql": "not SDL",
    "s/schema.config.ts": "throw new Error('ran');",
    "options.ts": "throw new Error('ran'); export type Options = {};",
  });
  const args = "codegen s --exclude old --options options.ts --out types.ts";
  assertEquals(await barback(dir, ...args.split(" ")), SUCCESS);
  const fields = (await generatedSchema(dir)).getQueryType().getFields();
  assertEquals(Object.keys(fields).sort(), ["a", "b", "c", "d"]);
  const text = await dir.read("types.ts");
  assertEquals(text.match(/^import (?!type )/gm), null);
  assert(!text.includes("prettier-ignore"));
});

Deno.test("barback codegen prints the types of one file", async () => {
  await using dir = await folder({ "a.graphql": LINKS, "b.graphql": "?" });
  const { code, stdout } = await barback(dir, "codegen", "a.graphql");
  assertEquals(code, 0);
  assertStringIncludes(stdout, "/** ./a.graphql:2 */\nexport type Link = {");
});

Deno.test("the text of the SDL stays text, in typeDefs and in comments", async () => {
  const description = "`a` ${b} \\n \\` */ @internal \u2028 end";
  await using dir = await folder({
    "s/a.graphql": `type Query { """${description}""" a: Int }`,
  });
  assertEquals((await codegen(dir)).code, 0);
  const { a } = (await generatedSchema(dir)).getQueryType().getFields();
  assertEquals(a.description, description);
});

Deno.test("barback codegen imports the options as --import-extension says", async () => {
  await using dir = await folder({
    "s/a.graphql": LINKS,
    "src/options.ts": "",
    "src/declared.d.ts": "",
  });
  for (
    const [file, extension, specifier] of [
      ["options.ts", "ts", "./src/options.ts"],
      ["options.ts", "js", "./src/options.js"],
      ["options.ts", "none", "./src/options"],
      ["declared.d.ts", "js", "./src/declared.js"],
    ]
  ) {
    const options = ["--options", dir.at(`src/${file}`)];
    await codegen(dir, ...options, "--import-extension", extension);
    assertStringIncludes(await dir.read("types.ts"), `from "${specifier}";`);
  }
});

Deno.test("barback codegen names the cause of a failure, and keeps the old output", async () => {
  for (
    const [files, why, flag, file] of [
      [
        { "s/b.graphql": "type A {\n  link: Lnk!\n}" },
        /b\.graphql:2:9: Nothing defines 'Lnk'[^]*Did you mean 'Link'\?/,
      ],
      [{ "s/b.graphql": "type A {" }, /b\.graphql:1:9: Syntax Error/],
      [{ "s/b.graphql": "type A { a: Int @no }" }, /Unknown directive "@no"/],
      [{ "s/b.graphql": "type Link { id: ID }" }, /'Link' is defined twice/],
      [{ "s/q [1].gql": "{ feed }" }, /operation[^]*--exclude 'q \\\[1\\\]/],
      [{ "s/b.graphql": new Uint8Array([35, 0xe9]) }, /not UTF-8/],
      [{}, /o\.ts: The file is missing/, "--options", "o.ts"],
      [{}, /s: The file is missing/, "--options", "s"],
      [{}, /types\.ts: This is one of the inputs/, "--options", "types.ts"],
      [{}, /w\.graphql: The file cannot be read/, "--with", "w.graphql"],
    ]
  ) {
    await using dir = await folder({
      "s/a.graphql": LINKS,
      "types.ts": "old",
      ...files,
    });
    const args = flag ? [flag, dir.at(file)] : [];
    const { code, stderr } = await codegen(dir, ...args);
    assertMatch(stderr, why);
    assertEquals([code, await dir.read("types.ts")], [1, "old"]);
  }
});

Deno.test("barback codegen refuses a folder with no schema", async () => {
  for (
    const [files, why] of [
      [{}, "not found"],
      [{ "s/a.ts": "" }, "There is no .graphql"],
      [{ "s/a.graphql": "# later" }, "defines no type"],
    ]
  ) {
    await using dir = await folder(files);
    const { code, stderr } = await codegen(dir);
    assertEquals(code, 1);
    assertStringIncludes(stderr, why);
  }
});

Deno.test("barback codegen names a copy of the schema, and the flag that leaves it out", async () => {
  const whole = `${LINKS}${USERS}`;
  for (
    const [files, copy] of [
      [{ "s/a.graphql": LINKS, "s/b.graphql": USERS }, "all/in.graphql"],
      [{ "s/schema.graphql": whole }, "schema.generated.graphqls"],
      [{ "s/schema.graphql": `${whole} type New { a: ID }` }, "dist/s.gql"],
    ]
  ) {
    await using dir = await folder({ ...files, [`s/${copy}`]: whole });
    const { code, stderr } = await codegen(dir);
    assertEquals([code, stderr], [
      1,
      `${
        dir.at(`s/${copy}`)
      }: This file is a copy of the schema, so everything is defined twice.\n` +
      `  Delete it, or pass --exclude ${copy}.\n`,
    ]);
    assertEquals((await codegen(dir, "--exclude", copy)).code, 0);
  }

  await using dir = await folder({ "s/a.gql": whole, "s/b.gql": whole });
  assertMatch((await codegen(dir)).stderr, /--exclude a.gql or --exclude b/);
});

Deno.test("barback codegen --check finds a stale file, and accepts a formatted one", async () => {
  const sdl = (text) => `"${text}" type Query { a(n: [Int]): Int }`;
  await using dir = await folder({ "s/a.graphql": sdl("One, two") });
  assertMatch((await codegen(dir, "--check")).stderr, /is missing/);
  await codegen(dir);
  const formatted = (await dir.read("types.ts"))
    .replaceAll('"Int"', "'Int'").replace(/;$/gm, "").replaceAll("\n", "\r\n");
  await dir.write("types.ts", formatted);
  assertEquals((await codegen(dir, "--check")).code, 0);

  await dir.write("s/a.graphql", sdl("One two"));
  assertMatch((await codegen(dir, "--check")).stderr, /out of date/);
  assertEquals(await dir.read("types.ts"), formatted);
});

Deno.test("barback codegen --watch follows a file and its options through errors", async () => {
  await using dir = await folder({ "a.graphql": LINKS });
  await using watcher = startBarback(
    dir,
    "codegen a.graphql --watch --options o.ts --out types.ts",
  );
  const { stderr } = watcher;
  await stderr.until(/o\.ts: The file is missing/);
  await dir.write("o.ts", "export type Options = {};");
  await stderr.until(/up to date/);
  await dir.write("a.graphql", "{ me }");
  await stderr.until(/operation[^]*a file that is not part of the schema/);
  await dir.write("a.graphql", "type Query { me: User }");
  await stderr.until(/Nothing defines 'User'/);
  await dir.write("a.graphql", `${LINKS}${USERS}`);
  await stderr.until(/up to date/);
  assertStringIncludes(await dir.read("types.ts"), "type UserResolvers");
});

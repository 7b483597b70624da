import { deepRequire } from "@barback/kit/utils";
import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { toFileUrl } from "@std/path";
import { AWKWARD_FILES } from "../support/awkward_folder.ts";
import { barback, barbackInProcess } from "../support/cli.ts";
import { folder, utf16 } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

const FILES = Object.fromEntries(
  Object.entries({ ...AWKWARD_FILES, "data.json": '{"n":1}' }).map((
    [name, text],
  ) => [`my tree/${name}`, text]),
);
const EXTENSIONS = ["js", "cjs", "ts", "json"];

Deno.test("barback index writes a module that equals what deepRequire() gives", async () => {
  await using dir = await folder(FILES);
  const expected = await deepRequire(dir.at("my tree"), EXTENSIONS);
  for (
    const out of [
      "my tree/index.ts",
      "tree.mjs",
      "gen/deep/tree.ts",
      "my tree/generated.ts",
    ]
  ) {
    const run = (...more) =>
      barback(
        dir,
        "index",
        "my tree",
        "--out",
        out,
        "--extensions",
        `${EXTENSIONS}`,
        ...more,
      );
    assertEquals(await run(), { code: 0, stdout: "", stderr: "" });
    const { default: tree } = await import(toFileUrl(dir.at(out)).href);
    assertEquals(tree, expected);
    assertEquals(Object.keys(tree), Object.keys(expected));
    assertEquals((await run("--check")).code, 0);
  }
});

Deno.test("the module of barback index is fully typed", async () => {
  await using dir = await folder({
    ...FILES,
    "use.ts": `import tree from "./tree.ts";
      export const numbers: number[] = [tree.named.a, tree.merged.own, tree.merged.other, new tree.under.index().u, tree.alone[0], tree.data.n];
      export const strings: string[] = [tree["a#b"], tree["100%"], tree.日本語, tree.merged.both];
      // @ts-expect-error: there is no such file
      tree.nothing;
      // @ts-expect-error: it is a number
      export const wrong: string = tree.merged.other;`,
  });
  await dir.write(
    "tree.ts",
    (await barback(dir, "index", "my tree", "--extensions", `${EXTENSIONS}`))
      .stdout,
  );
  assertEquals(await deno(["check", "--quiet", "use.ts"], { cwd: dir.path }), {
    code: 0,
    stdout: "",
    stderr: "",
  });
});

Deno.test("barback index --check exits 1 when a file is added, and runs no module", async () => {
  await using dir = await folder({ "t/a.js": "throw new Error('ran');" });
  const run = (...more) => barback(dir, "index", "t", "--out", "t.ts", ...more);
  assertEquals((await run()).code, 0);
  await dir.write("t/b.js", "");
  const { code, stderr } = await run("--check");
  assertEquals(code, 1);
  assertStringIncludes(stderr, "out of date");
});

Deno.test("barback index does not write over a module of the folder", async () => {
  await using dir = await folder({ "t/a.js": "export default 1;" });
  assertEquals([
    (await barback(dir, "index", "t", "--out", "t/a.js")).code,
    await dir.read("t/a.js"),
  ], [1, "export default 1;"]);
});

Deno.test("barback index embeds what no import can read, and an edit to that makes it stale", async () => {
  const sdl = '"`${a}` \\\\ </script>\u2028" scalar A\n';
  await using dir = await folder({
    "t/a.graphql": sdl,
    "t/b.json": utf16('{"__proto__":1,"a\\"__proto__":2}'),
    "t/c.JSON": "[3]",
  });
  const run = (...more) =>
    barback(
      dir,
      "index",
      "t",
      "--out",
      "t.ts",
      "--extensions",
      "graphql,json",
      ...more,
    );
  assertEquals(await run(), { code: 0, stdout: "", stderr: "" });
  const { default: tree } = await import(toFileUrl(dir.at("t.ts")).href);
  assertEquals(
    JSON.stringify(tree),
    JSON.stringify(await deepRequire(dir.at("t"), ["graphql", "json"])),
  );

  await dir.write("t/a.graphql", sdl.replace("\n", "\r\n"));
  assertEquals((await run("--check")).code, 0);
  await dir.write("t/a.graphql", "scalar B");
  assertEquals((await run("--check")).code, 1);
  assertStringIncludes(
    (await barback(dir, "index", "t")).stderr,
    "t/a.graphql: This SDL is not loaded.",
  );
});

Deno.test("a resolvers file can use the Tree of the index that imports it", async () => {
  const type = (model) => `export default { model: "${model}" } as const;`;
  const resolvers = (up, name, body) =>
    `import type { Resolve } from "${up}api.ts";\nexport default { ${body} } satisfies Resolve["${name}"];`;
  await using dir = await folder({
    "api.ts": `import type { Resolvers } from "@barback/kit/schemaql";
      import type { Tree } from "./tree.ts";
      export type Resolve = Resolvers<Tree>;`,
    "t/Query.ts": type("{ user(id: ID!): User }"),
    "t/Query.resolvers.ts": resolvers(
      "../",
      "Query",
      "user: (_, { id }) => ({ name: id })",
    ),
    "t/User/index.ts": type("{ name: String, size: Int, pet: Pet }"),
    "t/User/Pet.ts": 'export const model = "{ legs: Int }";',
    "t/User/index.resolvers.ts": resolvers(
      "../../",
      "User",
      "size: (user) => user.pet?.legs,\n// @ts-expect-error: no text\nname: () => 1",
    ),
    "t/old.graphql": "scalar Day",
  });
  await barback(
    dir,
    "index",
    "t",
    "--out",
    "tree.ts",
    "--extensions",
    "ts,graphql",
  );
  assertEquals(await deno(["check", ...CONFIG, dir.at("tree.ts")]), {
    code: 0,
    stdout: "",
    stderr: "",
  });
});

Deno.test("barback index reports the errors of barback schema for files that cannot be read, and runs none", async () => {
  const latin1 = (text) => Uint8Array.from(text, (it) => it.charCodeAt(0));
  await using dir = await folder({
    "s/A.js": latin1(
      'export default { model: "{ a: Int }", description: "é" };',
    ),
    "s/B.json": latin1('{ "model": "{ a: Int }", "description": "é" }'),
    "s/C.js": utf16("export default {};"),
    "s/D.json": '{ "model": ',
  });
  const run = (command) =>
    barback(dir, command, "s", "--extensions", "js,json");
  const expected = await run("schema");
  await dir.write("s/E.js", "console.error('It was run.');");
  assertEquals(await run("index"), expected);
  assertEquals([expected.code, expected.stderr.endsWith("4 faults.\n")], [
    1,
    true,
  ]);
  await assertRejects(
    () => deepRequire(dir.at("s"), "json"),
    Error,
    "not UTF-8",
  );
});

Deno.test("an index with no comments for Prettier and ESLint is up to date, and gets them on the next run", async () => {
  await using dir = await folder({ "s/A.js": "export default 1;" });
  const args = ["index", "s", "--out", "tree.ts"];
  await barback(dir, ...args);
  const text = await dir.read("tree.ts");
  await dir.write("tree.ts", text.replace(/^.*(eslint|prettier).*\n/gm, ""));
  assertEquals((await barback(dir, ...args, "--check")).code, 0);
  await barback(dir, ...args);
  assertEquals(await dir.read("tree.ts"), text);
});

Deno.test("the index gives the compiler the types of a .graphql file, in a strict tree", async () => {
  await using dir = await folder({
    "s/films/index.graphql":
      '"""\n A film }\n"""\ntype Film { title(as: String = """\n a "b" \n"""): String!, by: Person }',
    "s/films/index.resolvers.ts":
      `import type { Resolvers } from "@barback/kit/schemaql";
      import type { Tree } from "../../tree.ts";
      export default { Film: { title: ({ by }, { as }) => \`\${by?.name.trim()} \${as}\` } } satisfies Resolvers<Tree>;`,
    "s/films/Person.ts":
      'export default { model: "{ name: String!, films: [Film] }" } as const;',
    "s/empty.graphql": "# Nothing yet",
    "main.ts":
      `import { type Complete, schemaConfig } from "@barback/kit/schemaql";
      import tree, { type Tree } from "./tree.ts";
      schemaConfig(tree satisfies Complete<Tree>);`,
  });
  const index = (...more) =>
    barback(
      dir,
      ..."index s --extensions ts,graphql --out tree.ts".split(" "),
      ...more,
    );
  const withoutTypes = async () =>
    dir.write(
      "tree.ts",
      (await dir.read("tree.ts")).replace(/ & \{ "~sdl"[^]*?\n *\}/g, ""),
    );
  await index();
  await withoutTypes();
  assertEquals((await index("--check")).code, 0);

  await dir.write(
    "s/schema.config.ts",
    "export default { strict: true } as const;",
  );
  await index();
  assertEquals(await deno(["run", "--check", ...CONFIG, dir.at("main.ts")]), {
    code: 0,
    stdout: "",
    stderr: "",
  });
  await withoutTypes();
  assertEquals((await index("--check")).code, 1);
});

Deno.test("barback index without --extensions refuses only to drop SDL that it embedded", async () => {
  for (
    const [file, out] of [
      ["a.graphql", "tree.ts"],
      ["my shop/a.b.gql", "tree.js"],
      ["users/index.graphql", "tree.ts"],
    ]
  ) {
    await using dir = await folder({
      [`s/${file}`]: "scalar Day",
      "s/users/User.ts": "export default {};",
    });
    const index = (...args) =>
      barbackInProcess("index", dir.at("s"), "--out", dir.at(out), ...args);
    const withSdl = () => index("--extensions", "ts,graphql,gql");
    assertEquals((await index()).code, 0, "no index yet");
    assertEquals((await index()).code, 0, "an index with no SDL");

    await withSdl();
    const good = await dir.read(out);
    const { code, stderr } = await index();
    assertEquals([code, await dir.read(out)], [1, good]);
    assertStringIncludes(stderr, `This index embeds ${file}`);
    assertStringIncludes(stderr, "pass --extensions js,mjs,cjs,ts,mts,cts,g");

    assertEquals((await index("--extensions", "ts")).code, 0, "with the flag");
    await withSdl();
    assertEquals((await index("--exclude", file)).code, 0, "excluded");
    await withSdl();
    await dir.write(`s/moved/${file}`, "scalar Day");
    await Deno.remove(dir.at(`s/${file}`));
    assertEquals((await index()).code, 0, "the embedded file is gone");
  }
});

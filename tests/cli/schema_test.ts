import { schemaQL } from "@barback/kit/schemaql";
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { barback, startBarback } from "../support/cli.ts";
import { folder, utf16 } from "../support/files.ts";

const MODEL = "{\n  id: ID! // 識別子\n  tags: [String] # метки 🏷\n}";
const BODY = `{\n  description: "A user",\n  model: \`${MODEL}\`,\n}`;
const CLEAN = `export default ${BODY};\n`;
const SDL = schemaQL({ User: { description: "A user", model: MODEL } });
const file = (model, more = "") =>
  `export default {\n  ${more}model: \`${model}\`,\n};\n`;

Deno.test("barback schema gives the same SDL however the file was saved", async () => {
  for (
    const [name, content] of [
      ["User.js", CLEAN],
      ["User.js", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
      [
        "User.mjs",
        CLEAN.replaceAll("  ", "\t").replace("ID!", "ID!,").replace("]", "],"),
      ],
      ["User.js", `\ufeffmodule.exports = ${BODY};`.replaceAll("\n", "\r\n")],
      ["User.cjs", `module.exports = ${BODY};`],
      ["User/index.ts", `const user: object = ${BODY};\nexport default user;`],
      [
        "User.ts",
        `export const description = "A user", model: string = \`${MODEL}\`;\nsetInterval(() => {}, 1000);`,
      ],
    ]
  ) {
    await using dir = await folder({ [`schemas/${name}`]: content });
    assertEquals(await barback(dir, "schema", "schemas"), {
      code: 0,
      stdout: SDL,
      stderr: "",
    }, name);
  }
});

Deno.test("barback schema passes its options on", async () => {
  await using dir = await folder({
    "s/a/User.json": JSON.stringify({ model: MODEL }),
  });
  const { stdout } = await barback(
    dir,
    ..."schema s --non-null both --naming path --descriptions comments --extensions js,json"
      .split(" "),
  );
  assertEquals(
    stdout,
    schemaQL({ a: { User: { model: MODEL } } }, {
      nonNull: "both",
      naming: "path",
      descriptions: "comments",
    }),
  );
});

Deno.test("barback schema reports every error in one run, as a compiler does", async () => {
  await using dir = await folder({
    "s/User.js": CLEAN,
    "s/Order.js": file(
      "{\n    buyer: Usr\n    broken: Broken, wide: InputWide\n  }",
    ),
    "s/Broken.js": file("{ a Int }"),
    "s/Throws/index.js": "\nthrow new Error('why');",
    "s/Wide.js": utf16(CLEAN),
    "s/Latin.js": Uint8Array.from(
      file("{ a: Int // caf\xe9\n}"),
      (it) => it.charCodeAt(0),
    ),
    "s/Built.js": file("{ a: ${'No' + 'where'} }"),
    "s/Kind.js": file("{ A }", 'kind: "enmu", '),
    "out.graphql": "old",
  });
  const { code, stdout, stderr } = await barback(
    dir,
    "schema",
    "s",
    "--out",
    "out.graphql",
  );
  assertEquals([code, stdout, await dir.read("out.graphql")], [1, "", "old"]);
  assertStringIncludes(
    stderr,
    "s/Order.js:3:12: Nothing defines 'Usr'.\n  3 |     buyer: Usr\n    |            ^\n  Did you mean 'User'?\n",
  );
  assertEquals(stderr.match(/^\S.*?(?=: )|^\d+ faults/gm), [
    "s/Latin.js:2:26",
    "s/Wide.js",
    "s/Throws/index.js:2:7",
    "s/Broken.js:2:15",
    "s/Built.js (model):1:6",
    "s/Kind.js:2:10",
    "s/Order.js:3:12",
    "7 faults",
  ]);
  assertStringIncludes(stderr, "saved as UTF-16.\n  Save it as UTF-8.");
});

Deno.test("barback schema --with adds outside definitions, and checks against them", async () => {
  await using dir = await folder({
    "s/A.js": file("{ day: Day @tag, theirs: Theirs }"),
    "a.graphql": "\ufeffscalar Day\r\ndirective @tag on FIELD_DEFINITION",
    "b.graphql": "type Theirs { a: Int }",
  });
  const run = () =>
    barback(dir, ..."schema s --with a.graphql --with b.graphql".split(" "));
  assertEquals(
    (await run()).stdout,
    "type A {\n  day: Day @tag\n  theirs: Theirs\n}\n\ninput InputA {\n  day: Day\n}\n",
  );
  for (
    const [sdl, fault] of [
      ["type Theirs {", /^b.graphql:1:14: Syntax Error/],
      [
        "type Theirs { a: Int } scalar InputA",
        /^s\/A.js:1:1: .* taken by a definition given with --with/,
      ],
      ["type Theirs { a: InputA }", /^b.graphql:1:18: .*Output Type/],
      [
        "type Theirs {\n a: Nowhere }",
        /^b.graphql:2:5: Nothing defines 'Nowhere'/,
      ],
      [
        "type Theirs { a: Int } scalar Day",
        /^b.graphql:1:31: 'Day' is defined twice/,
      ],
    ]
  ) {
    await dir.write("b.graphql", sdl);
    assertMatch((await run()).stderr, fault);
  }
  await Deno.remove(dir.at("b.graphql"));
  assertMatch(
    (await run()).stderr,
    /^b.graphql: The file cannot be read.*\n\n1 fault/,
  );
});

Deno.test("barback schema --out writes, and --check compares", async () => {
  await using dir = await folder({ "s/User.js": CLEAN });
  const run = async (...more) =>
    (await barback(dir, "schema", "s", "--out", "gen/s.graphql", ...more)).code;
  assertEquals([
    await run("--check"),
    await run(),
    await run("--check"),
    await dir.read("gen/s.graphql"),
  ], [1, 0, 0, SDL]);
  await dir.write("gen/s.graphql", SDL.replaceAll("\n", "\r\n"));
  assertEquals(await run("--check"), 0);
  await dir.write("gen/s.graphql", "stale");
  assertEquals([await run("--check"), await dir.read("gen/s.graphql")], [
    1,
    "stale",
  ]);
  assertEquals(await barback(dir, "schema", "s", "--check"), {
    code: 0,
    stdout: "",
    stderr: "",
  });
});

Deno.test("barback schema --out replaces a file whole, through a link, and never an input", async () => {
  await using dir = await folder({ "s/User.js": CLEAN, "real": "old" });
  await Deno.chmod(dir.at("real"), 0o600);
  await Deno.symlink(dir.at("real"), dir.at("link"));
  using reader = await Deno.open(dir.at("real"));
  await barback(dir, "schema", "s", "--out", "link");
  // A reader that had the old file open still has all of it.
  assertEquals([
    (await reader.stat()).size,
    await dir.read("real"),
    (await Deno.stat(dir.at("real"))).mode & 0o777,
  ], [3, SDL, 0o600]);
  for (const out of ["s/User.js", "s", "real/below"]) {
    assertEquals((await barback(dir, "schema", "s", "--out", out)).code, 1);
  }
  assertEquals([
    await dir.read("s/User.js"),
    [...Deno.readDirSync(dir.path)].length,
  ], [CLEAN, 3]);
});

Deno.test("barback schema --watch follows edits, imports, new files and errors", async () => {
  await using dir = await folder({
    "s/A.js":
      "import fields from './.shared/fields.js';\nexport default { model: `{ ${fields} }` };",
    "s/.shared/fields.js": "export default 'first: Int';",
    "w.graphql": "scalar Day",
  });
  await using watcher = startBarback(dir, "schema s --watch --with w.graphql");
  const { stdout, stderr } = watcher;
  assertEquals((await stdout.until(/type A \{\n {2}(\w+)/))[1], "first");
  await dir.write("s/.shared/fields.js", "export default 'second: Int';");
  await stdout.until(/second: Int/);
  await dir.write("s/B.js", file("{ at: Time }"));
  await stderr.until(/Nothing defines 'Time'/);
  await dir.write("w.graphql", "scalar Time");
  await stdout.until(/type B/);
});

Deno.test("barback schema loads SDL that is listed, however it was saved, and names what is not", async () => {
  await using dir = await folder({
    "s/User.js": CLEAN,
    "s/old/a.GRAPHQL": utf16('"é"\r\ntype Old { user: User, day: Day }\r\n'),
    "s/given.graphql": utf16("scalar Day"),
    "s/out.graphql": "",
  });
  const run = (...more) =>
    barback(dir, "schema", "s", "--with", "s/given.graphql", ...more);
  assertEquals(await run("--out", "s/out.graphql"), {
    code: 0,
    stdout: "",
    stderr:
      "s/old/a.GRAPHQL: This SDL is not loaded.\n  To load it, pass --extensions js,mjs,cjs,ts,mts,cts,graphql.\n",
  });
  await Deno.remove(dir.at("s/out.graphql"));
  assertEquals(await run("--extensions", "js,graphql"), {
    code: 0,
    stdout: `${SDL}\n"é"\ntype Old { user: User, day: Day }\n`,
    stderr: "",
  });
  assertMatch(
    (await barback(dir, "schema", "s/old")).stderr,
    /not loaded[^]*no schema file/,
  );
});

Deno.test("barback schema loads SDL once whose listed extension has two parts", async () => {
  await using dir = await folder({ "s/a.api.graphql": "type A { a: Int }" });
  assertEquals(
    await barback(dir, "schema", "s", "--extensions", "api.graphql"),
    { code: 0, stdout: "type A { a: Int }\n", stderr: "" },
  );
});

Deno.test("barback schema names the files of SDL, of resolvers and of both parts of a root", async () => {
  await using dir = await folder({
    "s/a/Query.js": file("{ a: Int }"),
    "s/a/Query.resolvers.js": "export default {\n  b() {},\n};",
    "s/b/Query.js": file("{ a: ID }"),
    "s/old.graphql": "# a model\ntype Old {\n  a: Nowhere\n}",
  });
  const { stderr } = await barback(
    dir,
    "schema",
    "s",
    "--extensions",
    "js,graphql",
  );
  assertEquals(stderr.match(/^\S.*/gm), [
    "s/a/Query.resolvers.js:2:3: 'Query' has no field 'b'.",
    "s/b/Query.js:2:13: 'Query.a' is also defined in s/a/Query.js.",
    "s/old.graphql:3:6: Nothing defines 'Nowhere'.",
    "3 faults.",
  ]);
});

Deno.test("an import through an alias gets the hint for Deno", async () => {
  await using dir = await folder({ "s/A.ts": `import "@/db";\n${CLEAN}` });
  assertMatch(
    (await barback(dir, "schema", "s")).stderr,
    /'@\/db' is an alias.*deno\.json/,
  );
});

Deno.test("resolvers under a named export are told to be the default export", async () => {
  await using dir = await folder({
    "s/Query.js": file("{ a: Int }"),
    "s/Query.resolvers.js": "export const resolvers = { a: () => 1 };",
    "s/films.graphql": "type Film { a: Int }",
    "s/films.resolvers.js":
      "export const filmResolvers = { Film: { a: () => 1 } };",
  });
  const { stderr } = await barback(
    dir,
    "schema",
    "s",
    "--extensions",
    "js,graphql",
  );
  assertEquals(
    stderr.match(/'\w+' is a named export, make it the default/g).length,
    2,
  );
});

Deno.test("barback schema says when there are more errors than it shows", async () => {
  const fields = Array.from({ length: 1001 }, (_, at) => `a${at}: Nope`);
  await using dir = await folder({
    "s/Query.js": file(`{\n${fields.join("\n")} }`),
  });
  assertMatch(
    (await barback(dir, "schema", "s")).stderr,
    /\n1000 faults, and there are more\.\n$/,
  );
});

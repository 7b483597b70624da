// The declarations that `barback index` writes for SDL files.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { barback } from "../support/cli.ts";
import { folder } from "../support/files.ts";
import { CONFIG, deno, SUCCESS } from "../support/process.ts";

function index(dir, ...more) {
  const args = "index s --extensions ts,graphql --out tree.ts".split(" ");
  return barback(dir, ...args, ...more);
}

Deno.test("barback index reports SDL that cannot be parsed as barback schema does", async () => {
  await using dir = await folder({
    "s/a.graphql": "type A {\r\n  a: [Int\r\n}\r\n",
    "s/b/deep.graphql": `type B { b: ${"[".repeat(101)}`,
    "s/c.graphql": `# ${"é".repeat(4 * 1024 * 1024)}`,
    "s/d.graphql": "type Query { d: Int }",
    "tree.ts": "// The last good index",
  });
  const result = await index(dir);
  assertEquals(
    result,
    await barback(dir, "schema", "s", "--extensions", "graphql"),
  );
  for (
    const message of [
      's/a.graphql:3:1: Syntax Error: Expected "]", found "}".',
      "s/b/deep.graphql:1:112: The SDL is nested over 100 deep.",
      "s/c.graphql:1:1: The SDL is over 8 MiB.",
    ]
  ) assertStringIncludes(result.stderr, message);
  assertEquals(result.code, 1);
  assertEquals(await dir.read("tree.ts"), "// The last good index");
});

Deno.test("barback index embeds a file of operations as plain text", async () => {
  await using dir = await folder({ "s/me.graphql": "query Me { me { id } }" });
  assertEquals(await index(dir), SUCCESS);
  assertStringIncludes(await dir.read("tree.ts"), "  me: string;");
});

Deno.test("a declaration's comment has the description, the file and line, and the deprecation", async () => {
  await using dir = await folder({
    "s/users/user.graphql": `type User {
      """
      What to call them.
      Ask ada@example.com about \`@key\`.
      """
      name: String @deprecated(reason: "Use nick.")
    }`,
  });
  await index(dir);
  assertStringIncludes(
    (await dir.read("tree.ts")).replace(/^ +/gm, ""),
    `/**
* What to call them.
* Ask ada@example.com about \`@key\`.
*
* ./s/users/user.graphql:6
*
* @deprecated Use nick.
*/
name: { name: "name"; named: "String"; wrapping: "" };`,
  );
});

Deno.test("a description, a reason and a file name cannot break out of their comment", async () => {
  const text = JSON.stringify(
    "*/ } } } }; throw 1; /*\n/\n**/\u2028*\u0000/ \r// @ts-nocheck\n}\ninterface Sdl0 {\n@ts-expect-error",
  );
  await using dir = await folder({
    "s/a*/b.graphql": `${text} type Query @key(fields: ${text}) {
      ${text} a(${text} b: Int): Int @deprecated(reason: ${text})
    }
    enum E { ${text} A }`,
    "main.ts": `import tree from "./tree.ts";
      console.log(Object.keys(tree).join());`,
  });
  assertEquals(await index(dir), SUCCESS);
  assertEquals(await index(dir, "--check"), SUCCESS);
  assertEquals(await deno(["run", "--check", ...CONFIG, dir.at("main.ts")]), {
    ...SUCCESS,
    stdout: "a*\n",
  });
});

Deno.test("SDL that repeats a name still gives an index that compiles", async () => {
  await using dir = await folder({
    "s/a.graphql": `type A { a(b: Int, b: ID): Int, a: ID } enum A { B B }
      schema { query: A, query: A } extend schema { query: B }`,
  });
  assertEquals(await index(dir), SUCCESS);
  assertEquals(await deno(["check", ...CONFIG, dir.at("tree.ts")]), SUCCESS);
});

Deno.test("barback index --check notices an edit to the declarations", async () => {
  await using dir = await folder({ "s/a.graphql": "type A { a: Int }" });
  await index(dir);
  const text = await dir.read("tree.ts");
  await dir.write("tree.ts", text.replace('named: "Int"', 'named: "ID"'));
  assertEquals((await index(dir, "--check")).code, 1);
});

Deno.test("an index that typed SDL as strings still works, passes --check, and is upgraded by the next run", async () => {
  const sdl =
    '"A film"\ntype Film { title(upper: Boolean! = false): String! }\ntype Query { film: Film }\n';
  await using dir = await folder({
    "s/films.graphql": sdl,
    "s/schema.config.ts": "export default { strict: true } as const;",
    "tree.ts": await Deno.readTextFile(
      new URL("fixtures/index_with_sdl_strings.txt", import.meta.url),
    ),
    "main.ts":
      `import { type Infer, type Resolvers, schemaQL } from "@barback/kit/schemaql";
      import tree, { type Tree } from "./tree.ts";
      ({ Film: { title: (film, { upper }) => film.title ?? \`\${upper.valueOf()}\` } }) satisfies Resolvers<Tree>;
      // @ts-expect-error: a title is text
      ({ title: 1 }) satisfies Infer<Tree>["Film"];
      console.log(schemaQL(tree));`,
  });
  const run = () => deno(["run", "--check", ...CONFIG, dir.at("main.ts")]);
  assertEquals(await run(), { ...SUCCESS, stdout: `${sdl}\n` });
  assertEquals(await index(dir, "--check"), SUCCESS);

  await dir.write("s/films.graphql", `${sdl}scalar Day\n`);
  assertEquals((await index(dir, "--check")).code, 1);
  await dir.write("s/films.graphql", sdl);
  assertEquals(await index(dir), SUCCESS);
  assertStringIncludes(await dir.read("tree.ts"), "interface Sdl0");
  assertEquals(await run(), { ...SUCCESS, stdout: `${sdl}\n` });
});

import { ArgumentInvalidError } from "@barback/kit/errors";
import {
  defineConfig,
  schemaConfig,
  schemaQL,
  SchemaQLError,
} from "@barback/kit/schemaql";
import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { barback } from "../support/cli.ts";
import { folder } from "../support/files.ts";
import { build, fieldsOf } from "../support/schema.ts";

const strict = { "schema.config": defineConfig({ strict: true }) };
const User = { model: "{ name: String! }" };
const inputsOf = (tree) =>
  schemaQL(tree, { twins: "used" }).match(/(?<=^input )\w+/gm);

Deno.test("a tree's config gives the options, and an argument may repeat them or add to them", () => {
  const expected = "type a_User {\n  name: String!\n}\n";
  const tree = { ...strict, a: { User } };
  assertEquals(schemaQL(tree, { naming: "path", nonNull: "both" }), expected);
  assertEquals(schemaConfig(tree, { naming: "path" }).typeDefs, expected);
  const both = {
    "schema.config": { with: "scalar A" },
    "B": { model: "{ a: A, c: C }" },
  };
  assertMatch(schemaQL(both, { with: "scalar C" }), /c: C/);
});

Deno.test("an argument that contradicts the config is refused, and so is a wrong config", () => {
  for (
    const options of [{ strict: false }, { nonNull: "input" }, { twins: "all" }]
  ) {
    assertThrows(
      () => schemaQL({ ...strict, User }, options),
      ArgumentInvalidError,
      "schema.config makes it",
    );
  }
  for (
    const [config, message] of [[{ strcit: true }, "Did you mean 'strict'"], [{
      config: {},
    }, "default export"], [7, "an object"]]
  ) {
    assertThrows(
      () => schemaQL({ "schema.config": config }),
      ArgumentInvalidError,
      message,
    );
  }
  assertThrows(
    () => schemaQL({ a: { ...strict, User } }),
    SchemaQLError,
    "only at the root",
  );
});

Deno.test("a list is refused as options, and as a config", () => {
  for (
    const call of [
      () => schemaQL({ User }, []),
      () => schemaQL({ "schema.config": [], User }),
      () => defineConfig([]),
    ]
  ) assertThrows(call, ArgumentInvalidError, "must be an object");
});

Deno.test("under strict, a name that nothing defines is a schema error", () => {
  assertThrows(
    () => schemaQL({ ...strict, A: { model: "{ a: Day }" } }),
    SchemaQLError,
    "Nothing defines 'Day'",
  );
});

Deno.test('twins: "used" prints those that something refers to, directly or through another', () => {
  const types = {
    User,
    Team: { model: "{ lead: User }", input: { patch: true } },
    Idle: User,
  };
  const asking = (model) => ({ ...types, Query: { model } });
  assertEquals(inputsOf(asking("{ a: Team }")), null);
  assertEquals(inputsOf(asking("{ a(of: [Team]): Int }")), [
    "InputTeam",
    "InputUser",
  ]);
  assertEquals(inputsOf(asking("{ a(of: PatchTeam): Int }")), [
    "PatchTeam",
    "InputUser",
  ]);
  assertEquals(
    inputsOf({ ...types, By: { kind: "input", model: "{ a: Idle }" } }),
    ["By", "InputIdle"],
  );
  assertEquals(
    inputsOf({
      ...types,
      sdl:
        "type Query { a(of: InputUser): Int }\nextend input InputIdle { b: Int }",
    }),
    ["InputIdle", "InputUser"],
  );
});

Deno.test("a written type may have the name of an unused generated input type", () => {
  const tree = {
    ...strict,
    User,
    InputUser: { kind: "input", model: "{ a: Int }" },
  };
  const schema = build({
    ...tree,
    Query: { model: "{ a(of: InputUser): User }" },
  });
  assertEquals(fieldsOf(schema, "InputUser"), "a: Int");
  assertThrows(
    () => schemaQL({ ...tree, Query: { model: "{ a(of: User): Int }" } }),
    SchemaQLError,
    "twin is taken",
  );
});

Deno.test("barback schema reads the config, and refuses a flag that contradicts it", async () => {
  await using dir = await folder({
    "s/schema.config.js": "export default { strict: true };",
    "s/Query.js": 'export default { model: "{ me: User }" };',
    "s/User.js": `export default ${JSON.stringify(User)};`,
  });
  assertMatch(
    (await barback(dir, "schema", "s", "--twins", "used")).stdout,
    /name: String!\n}\n$/,
  );
  assertEquals(await barback(dir, "schema", "s", "--non-null", "none"), {
    code: 2,
    stdout: "",
    stderr:
      "barback: --non-null contradicts s/schema.config.js, which makes it 'both'.\n",
  });
  await dir.write("s/schema.config.js", "export default { twins: 1 };");
  assertMatch(
    (await barback(dir, "schema", "s")).stderr,
    /^s\/schema.config.js: .*twins/,
  );
});

Deno.test("both commands name a config that the extensions leave out", async () => {
  await using dir = await folder({
    "s/schema.config.json": '{ "strict": true }',
    "s/a.graphql": "type Query { a: Int }",
  });
  const stderrOf = async (command, ...more) =>
    (await barback(dir, command, "s", "--extensions", ...more)).stderr;
  for (const command of ["schema", "index"]) {
    assertEquals(
      await stderrOf(command, "graphql"),
      "s/schema.config.json: This config is not loaded.\n  To load it, pass --extensions graphql,json.\n",
    );
  }
  assertEquals(await stderrOf("schema", "graphql,json"), "");
  assertEquals(await stderrOf("schema", "graphql", "--exclude", "*.json"), "");
});

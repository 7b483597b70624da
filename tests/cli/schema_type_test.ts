import { assertEquals, assertStringIncludes } from "@std/assert";
import { barback } from "../support/cli.ts";
import { folder } from "../support/files.ts";
import { CONFIG, deno, SUCCESS } from "../support/process.ts";

Deno.test("barback schema --types gives a client the schema's type without the server's files", async () => {
  await using dir = await folder({
    "server/schema.config.js": "export default { strict: true };",
    "server/User.js":
      'export default { model: "{ name: String! // Full\\n }" };',
    "server/users.graphql": "type Query { like(user: InputUser!): [User!]! }",
    "server/users.resolvers.js":
      "export default { Query: { like: () => [] } };",
    "client/main.ts":
      `import type { Infer, Introspection } from "@barback/kit/schemaql";
      import { initGraphQLTada, type ResultOf, type VariablesOf } from "gql.tada";
      import type { Schema } from "./schema.d.ts";
      const graphql = initGraphQLTada<{ introspection: Introspection<Schema> }>();
      const like = graphql("query ($user: InputUser!) { like(user: $user) { name } }");
      export const names = (result: ResultOf<typeof like>): string[] => result.like.map((it) => it.name);
      // @ts-expect-error: the name is required
      export const variables: VariablesOf<typeof like> = { user: {} };
      // @ts-expect-error: a name is text
      export const user: Infer<Schema>["User"] = { name: 1 };`,
  });
  const run = (...more) =>
    barback(
      dir,
      ..."schema server --extensions js,graphql --types".split(" "),
      ...["--out", "client/schema.d.ts", ...more],
    );
  assertEquals(await run(), SUCCESS);
  assertEquals(await run("--check"), SUCCESS);
  assertStringIncludes(await dir.read("client/schema.d.ts"), "/** Full */");
  await dir.write("server/more.graphql", "scalar Day");
  assertEquals((await run("--check")).code, 1);

  await Deno.remove(dir.at("server"), { recursive: true });
  assertEquals(
    await deno(["check", ...CONFIG, dir.at("client/main.ts")]),
    SUCCESS,
  );
});

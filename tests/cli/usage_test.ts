import { assertEquals, assertStringIncludes } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { barback } from "../support/cli.ts";
import { folder } from "../support/files.ts";

Deno.test("barback prints its help and the version of deno.json", async () => {
  await using dir = await folder();
  assertEquals(await barback(dir, "--version"), {
    code: 0,
    stdout: `${config.version}\n`,
    stderr: "",
  });
  const help = await barback(dir, "schema", "-h");
  assertEquals([help.code, help.stdout.startsWith("Usage:")], [0, true]);
});

Deno.test("barback exits 2 on wrong usage, and says why", async () => {
  await using dir = await folder();
  for (
    const [args, why] of [
      ["", "Give a command"],
      ["shema a", "Did you mean 'schema'?"],
      ["schema", "Give the folder"],
      ["schema a b", "'b' is one too many"],
      ["schema a --chek", "Did you mean '--check'?"],
      ["schema a --out", "--out"],
      ["schema a --non-null boht", "Did you mean 'both'?"],
      ["schema a --check --watch", "not both"],
      ["index a --watch", "schema alone"],
      ["index a --check", "needs --out"],
      ["index a --out a.cjs", "must end in"],
      ["index s --import-extension .js", "Did you mean 'js'?"],
      ["schema s --import-extension js", "an option of index alone"],
      ["schema s --types --out schema.graphql", "--out must end in .ts"],
      ["codegen s --extensions gql", "an option of schema and index"],
      ["codegen s --out types.d.ts", "it exports typeDefs"],
      ["index s --options a.ts", "an option of codegen alone"],
      ["index s --types", "an option of schema alone"],
    ]
  ) {
    const { code, stdout, stderr } = await barback(
      dir,
      ...args.split(" ").filter(Boolean),
    );
    assertEquals([code, stdout], [2, ""], args);
    assertStringIncludes(stderr, why);
  }
});

Deno.test("barback exits 1 on a folder that is missing or empty", async () => {
  await using dir = await folder();
  for (
    const [args, why] of [
      ["schema none", "not found"],
      ["schema none --watch", "not found"],
      ["index none", "not found"],
      ["schema .", "no schema file"],
    ]
  ) {
    const { code, stdout, stderr } = await barback(dir, ...args.split(" "));
    assertEquals([code, stdout], [1, ""]);
    assertStringIncludes(stderr, why);
  }
});

Deno.test("barback schema exits 1 on a folder whose SDL is empty, or all comments", async () => {
  await using dir = await folder({
    "s/a.graphql": "\n",
    "s/b.graphql": "# type A { a: Int }\n",
  });
  assertEquals(await barback(dir, "schema", "s", "--extensions", "graphql"), {
    code: 1,
    stdout: "",
    stderr: "s: The files in the folder define nothing.\n",
  });
});

import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { folder, ROOT } from "../support/files.ts";
import { CONFIG, deno, SUCCESS } from "../support/process.ts";

const FILES = {
  "s/A.ts": 'import "../unit.ts"; export default { model: "{ a: Int }" };',
  "s/b.graphql": "type Query { b: Int }",
  "unit.ts": "",
  "options.ts": "export type Options = {};",
  "load.ts": `import { deepRequire } from "@barback/kit/utils";
    await deepRequire("s").catch((error) => console.error(error.message));`,
};

/** Runs a line such as `--allow-read=s barback index s`, with no other permission. */
function run(dir, line) {
  const words = line.split(" ")
    .map((it) => it === "barback" ? join(ROOT, "scripts/cli.ts") : it);
  return deno(["run", ...CONFIG, "--no-prompt", ...words], { cwd: dir.path });
}

Deno.test("a missing permission is named by its flag and its path, with no advice for Node", async () => {
  await using dir = await folder({ ...FILES, "t.ts": "" });
  for (
    const [line, why] of [
      ["--allow-read=s load.ts", /unit\.ts.*--allow-read/],
      ["--allow-read=s barback schema s", /unit\.ts.*--allow-read/],
      ["barback codegen s/b.graphql", /"s\/b\.graphql".*--allow-read/],
      ["--allow-read barback index s --out t.ts", /"t\.ts".*--allow-write/],
      ["--allow-read=s barback codegen s --out t.ts --check", /"t\.ts".*-read/],
      ["-R -W=new/t.ts barback codegen s --out new/t.ts", /new".*-write/],
    ]
  ) {
    const { stderr } = await run(dir, line);
    assertMatch(stderr, why);
    assertEquals(/tsx|vitest|jest|compiler/.exec(stderr), null);
  }
});

Deno.test("--allow-write for the output alone is enough to create it and to replace it", async () => {
  await using dir = await folder(FILES);
  for (
    const [command, word] of [
      ["index s --extensions ts,graphql", "export type Tree"],
      ["codegen s --options options.ts", "export type Resolvers"],
    ]
  ) {
    const line = `-R=s,options.ts -W=t.ts barback ${command} --out t.ts`;
    assertEquals(await run(dir, line), SUCCESS);
    assertEquals((await dir.read("t.ts")).includes(word), true);
  }
});

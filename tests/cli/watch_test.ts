import { assertMatch, assertStringIncludes } from "@std/assert";
import { CLI } from "../support/cli.ts";
import { folder } from "../support/files.ts";
import { command, listenTo } from "../support/process.ts";

Deno.test("barback index --watch follows SDL, new files, errors and a replaced folder", async () => {
  await using dir = await folder({ "s/a.graphql": "scalar First" });
  const args = "index s --watch --extensions js,graphql --out s/tree.ts".split(
    " ",
  );
  const child = command(Deno.execPath(), [...CLI, ...args], {
    cwd: dir.path,
    stdout: "null",
  }).spawn();
  const stderr = listenTo(child.stderr);
  const indexWith = async (word) => {
    let text = "";
    while (!text.includes(word)) {
      await stderr.until(/up to date/);
      text = await dir.read("s/tree.ts");
    }
    return text;
  };
  try {
    await indexWith("First");
    await dir.write("s/B.js", new Uint8Array([0x22, 0xe9, 0x22]));
    assertMatch((await stderr.until(/B\.js.*/))[0], /not UTF-8/);
    await dir.write("s/B.js", "export default 1;");
    assertStringIncludes(await indexWith("B.js"), "First");
    await dir.write("next/a.graphql", "scalar Second");
    await Deno.rename(dir.at("s"), dir.at("old"));
    await Deno.rename(dir.at("next"), dir.at("s"));
    await indexWith("Second");
  } finally {
    child.kill();
    await Promise.all([stderr.close(), child.status]);
  }
});

import { assertMatch, assertStringIncludes } from "@std/assert";
import { startBarback } from "../support/cli.ts";
import { folder } from "../support/files.ts";

Deno.test("barback index --watch follows SDL, new files, errors and a replaced folder", async () => {
  await using dir = await folder({ "s/a.graphql": "scalar First" });
  await using watcher = startBarback(
    dir,
    "index s --watch --extensions js,graphql --out s/tree.ts",
  );
  const { stderr } = watcher;
  const indexWith = async (word) => {
    let text = "";
    while (!text.includes(word)) {
      await stderr.until(/up to date/);
      text = await dir.read("s/tree.ts");
    }
    return text;
  };
  await indexWith("First");
  await dir.write("s/B.js", new Uint8Array([0x22, 0xe9, 0x22]));
  assertMatch((await stderr.until(/B\.js.*/))[0], /not UTF-8/);
  await dir.write("s/B.js", "export default 1;");
  assertStringIncludes(await indexWith("B.js"), "First");
  await dir.write("next/a.graphql", "scalar Second");
  await Deno.rename(dir.at("s"), dir.at("old"));
  await Deno.rename(dir.at("next"), dir.at("s"));
  await indexWith("Second");
});

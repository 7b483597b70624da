import { assertEquals } from "@std/assert";
import { walk } from "@std/fs";
import { join } from "@std/path";
import config from "../../deno.json" with { type: "json" };
import { folder, ROOT } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

Deno.test("importing any entry needs no permission, and changes no global", async () => {
  const entries = Object.keys(config.exports).map((it) =>
    it.replace(".", config.name)
  );
  await using dir = await folder({
    // `nodeBootstrap` is Deno's own, and comes with a `node:` import.
    "before.ts":
      "export default new Set([...Reflect.ownKeys(globalThis), 'nodeBootstrap']);",
    "main.ts": `import before from "./before.ts";
      ${entries.map((it) => `import "${it}";`).join("\n")}
      console.log(Reflect.ownKeys(globalThis).filter((it) => !before.has(it)));`,
  });
  assertEquals(
    await deno(["run", ...CONFIG, "--no-prompt", dir.at("main.ts")]),
    { code: 0, stdout: "[]\n", stderr: "" },
  );
});

// dnt rewrites it to an import of its shims, which the build leaves out.
Deno.test("shipped code names globalThis only where dnt is told to leave it", async () => {
  const files = [];
  for (const name of config.publish.include) {
    const path = join(ROOT, name);
    if ((await Deno.stat(path)).isFile) files.push(path);
    else for await (const it of walk(path)) files.push(it.path);
  }
  const unmarked = /(?<!dnt-shim-ignore\n.*)\bglobalThis\b/;
  assertEquals(
    files.filter((it) =>
      it.endsWith(".ts") && unmarked.test(Deno.readTextFileSync(it))
    ),
    [],
  );
});

// V8 loads Unicode's tables to parse such a literal, even in a function that never runs.
Deno.test("the errors have no regular expression literal with a Unicode property", async () => {
  const files = await Array.fromAsync(
    walk(join(ROOT, "errors"), { exts: [".ts"] }),
  );
  assertEquals(
    files.map((it) => it.path).filter((it) =>
      /(?<!\\)\\p\{/.test(Deno.readTextFileSync(it))
    ),
    [],
  );
});

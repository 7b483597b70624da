import { assert, assertEquals } from "@std/assert";
import { fromFileUrl, relative } from "@std/path";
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

Deno.test("modules import errors and their own files, and schemaql graphql", async () => {
  for (const entry of ["mod.ts", "middleware/express.ts"]) {
    const { modules } = JSON.parse(
      (await deno(["info", "--json", entry], { cwd: ROOT })).stdout,
    );
    const moduleOf = (url) =>
      url.startsWith("file:")
        ? relative(ROOT, fromFileUrl(url)).split(/[\\/]/)[0]
        : url.replace(/@.*/, "");
    for (
      const { specifier, dependencies = [] } of modules.filter((it) =>
        moduleOf(it.specifier) !== "mod.ts"
      )
    ) {
      const own = moduleOf(specifier);
      const allowed = [own, "errors", own === "schemaql" && "npm:graphql"];
      // An import of types alone has no `code`.
      for (const { code } of dependencies.filter((it) => it.code)) {
        assert(
          allowed.includes(moduleOf(code.specifier)),
          `${specifier} imports ${code.specifier}`,
        );
      }
    }
  }
});

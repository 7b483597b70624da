// Runs the command line together with a project's other tools.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import {
  CURRENT,
  env,
  HERE,
  NODE,
  run,
  RUNTIMES,
  tool,
  writeFolder,
} from "./support.mjs";

const BIN = path.join(
  CURRENT,
  "node_modules/@barback/kit/esm/scripts/cli/bin.js",
);

test("Prettier, ESLint and index --check all pass on an index", () => {
  const dir = writeFolder(path.join(CURRENT, "tidy"), {
    "s/a/index.ts": 'export default { model: "{ a: Int }" };',
    "s/a/B.ts": 'export default { model: "{ a: Int }" };',
    "s/z.graphql": "type Z { a: Int }",
    "eslint.config.mjs": `import { createRequire } from "node:module";
      const require = createRequire(${JSON.stringify(HERE)});
      export default [require("@eslint/js").configs.all, ...require("typescript-eslint").configs.strict];`,
  });
  for (const out of ["tree.ts", "tree.js"]) {
    const index = [
      BIN,
      "index",
      "s",
      "--extensions",
      "ts,graphql",
      "--out",
      out,
    ];
    run(NODE, index, dir);
    run(
      tool("prettier"),
      ["--check", "--single-quote", "--use-tabs", out],
      dir,
    );
    run(NODE, [tool("eslint"), "--max-warnings", "0", out], dir);
    run(tool("prettier"), ["--write", "--no-semi", out], dir);
    const tidied = fs.readFileSync(path.join(dir, out), "utf8");
    run(NODE, [...index, "--check"], dir);
    run(NODE, index, dir);
    assert.equal(fs.readFileSync(path.join(dir, out), "utf8"), tidied);
  }
});

for (const [name, [program, ...flags]] of Object.entries(RUNTIMES)) {
  test(`stdout has the SDL alone on ${name}, whatever a file prints`, () => {
    const dir = writeFolder(path.join(CURRENT, "noisy"), {
      "s/A.mjs": `import process from "node:process";
        import { pino } from "pino";
        console.log("noise 1");
        process.stdout.write("noise 2\\n");
        pino().info("noise 3");
        console.table(["noise"]);
        globalThis.Deno?.stdout.writeSync(new TextEncoder().encode("noise"));
        process.on("exit", () => console.info("noise"));
        export default { model: "{ a: Int }", input: false };`,
    });
    const { stdout, stderr } = spawnSync(program, [
      ...flags,
      BIN,
      "schema",
      "s",
    ], { cwd: dir, env, encoding: "utf8" });
    assert.equal(stdout, "type A {\n  a: Int\n}\n");
    assert.match(stderr, /noise 1.*noise 2/s);
  });
}

for (const [name, node] of [["Node 20", "node"], ["the latest Node", NODE]]) {
  test(`an import through an alias gets a command that works, on ${name}`, () => {
    const dir = writeFolder(path.join(CURRENT, "aliased"), {
      "package.json": '{ "type": "module" }',
      "tsconfig.json":
        '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "src/db.ts": "export const one: number = 1;",
      "s/Query.ts": 'export default { model: "{ a: Int }" };',
      "s/Query.resolvers.ts":
        'import { one } from "@/db"; export default { a: () => Promise.resolve(one).then((then) => then) };',
    });
    const { stderr } = spawnSync(node, [BIN, "schema", "s"], {
      cwd: dir,
      env,
      encoding: "utf8",
    });
    assert.match(
      stderr,
      node === NODE ? /'@\/db'.*alias.*tsconfig/ : /TypeScript needs/,
    );
    assert.doesNotMatch(stderr, /vitest/);
    const args = /npx tsx (.*)/.exec(stderr)[1].split(" ");
    assert.match(run(node, [tool("tsx", CURRENT), ...args], dir), /type Query/);
  });
}

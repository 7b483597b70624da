import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { on } from "node:events";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { CONSUMER, run, tool } from "./support.mjs";

const RUNTIMES = {
  Node: ["node"],
  Bun: [tool("bun")],
  Deno: [tool("deno"), "run", "-A"],
};

for (const [name, [program, ...flags]] of Object.entries(RUNTIMES)) {
  for (const file of ["as_esm.mjs", "as_commonjs.cjs"]) {
    test(`the behaviour suite passes on ${name}, by ${file}`, () => {
      const { ran, failures } = JSON.parse(run(program, [...flags, file]));
      assert.deepEqual([ran > 0, failures], [true, []]);
    });
  }

  test(`the bin runs on ${name}`, () => {
    assert.match(
      run(program, [
        ...flags,
        "node_modules/@barback/kit/esm/scripts/cli/bin.js",
        "schema",
        "schemas",
      ]),
      /^input InputUser \{/m,
    );
  });
}

test("the ESM and the CommonJS copy agree", () => {
  assert.equal(run("node", ["two_copies.mjs"]), "agreed\n");
});

test("the bin watches a folder", async () => {
  const file = path.join(CONSUMER, "watched/A.cjs");
  const write = (field) =>
    fs.writeFileSync(file, `module.exports = { model: "{ ${field}: Int }" };`);
  fs.mkdirSync(path.dirname(file));
  write("first");
  const child = spawn("node_modules/.bin/barback", [
    "schema",
    "watched",
    "--watch",
  ], { cwd: CONSUMER });
  const output = on(child.stdout, "data", {
    signal: AbortSignal.timeout(60_000),
  });
  try {
    assert.match(`${(await output.next()).value}`, /first: Int/);
    write("second");
    assert.match(`${(await output.next()).value}`, /second: Int/);
  } finally {
    child.kill();
  }
});

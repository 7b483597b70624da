import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { on } from "node:events";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import {
  CONSUMER,
  CURRENT,
  NODE,
  OLDEST,
  run,
  RUNTIMES,
  writeFolder,
} from "./support.mjs";

function passesSuite(program, args, app) {
  const { ran, failures } = JSON.parse(run(program, args, app));
  assert.deepEqual([ran > 0, failures], [true, []]);
}

for (const [name, app] of [["oldest", OLDEST], ["latest", CURRENT]]) {
  test(`the behaviour suite passes on the ${name} Hono`, () => {
    for (const file of ["as_esm.mjs", "behaviour.cjs", "schemas"]) {
      const from = path.join(CONSUMER, file);
      fs.cpSync(from, path.join(app, file), { recursive: true });
    }
    passesSuite(NODE, ["as_esm.mjs"], app);
  });
}

for (const [name, [program, ...flags]] of Object.entries(RUNTIMES)) {
  for (const file of ["as_esm.mjs", "as_commonjs.cjs"]) {
    test(`the behaviour suite passes on ${name}, by ${file}`, () => {
      passesSuite(program, [...flags, file]);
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

for (const [name, [program, ...flags]] of Object.entries(RUNTIMES)) {
  test(`the bin sees every save on ${name}, those by renaming too`, async () => {
    const model = (field) => `module.exports = { model: "{ ${field}: Int }" };`;
    const dir = writeFolder(path.join(CONSUMER, "watched"), {
      "a/A.cjs": model("first"),
    });
    const bin = "node_modules/@barback/kit/esm/scripts/cli/bin.js";
    const child = spawn(program, [
      ...flags,
      bin,
      "schema",
      "watched",
      "--watch",
    ], { cwd: CONSUMER });
    const output = on(child.stdout, "data", {
      signal: AbortSignal.timeout(60_000),
    });
    const printed = async (field) => {
      while (!`${(await output.next()).value}`.includes(`${field}: Int`));
    };
    try {
      await printed("first");
      for (const field of ["renamed", "again"]) {
        fs.writeFileSync(path.join(dir, "a/.A.tmp"), model(field));
        fs.renameSync(path.join(dir, "a/.A.tmp"), path.join(dir, "a/A.cjs"));
        await printed(field);
      }
      fs.writeFileSync(path.join(dir, "a/A.cjs"), model("written"));
      await printed("written");
      assert.equal(child.exitCode, null);
    } finally {
      child.kill();
    }
  });
}

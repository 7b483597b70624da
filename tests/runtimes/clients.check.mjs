import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import test from "node:test";
import { CONSUMER, HERE, ROOT, run, WORK } from "./support.mjs";

test("scheme-punk gives the same results on our classes as on molotov's", () => {
  const [theirs, ours] = ["theirs", "ours"].map((it) =>
    JSON.parse(run("node", ["scheme_punk.cjs", HERE, it]))
  );
  assert.deepEqual([theirs.isOurs, ours.isOurs], [false, true]);
  assert.deepEqual(ours.results, theirs.results);
  assert.deepEqual(ours.results.at(-1), ["A", "B"]);
});

test("the steps in docs/cli.md feed graphql-codegen", () => {
  const page = fs.readFileSync(path.join(ROOT, "docs/cli.md"), "utf8").split(
    "## TypeScript types",
  )[1];
  const block = (language) =>
    new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(page)[1];
  const dir = path.join(WORK, "codegen");
  fs.cpSync(path.join(CONSUMER, "schemas"), path.join(dir, "schemas"), {
    recursive: true,
  });
  fs.symlinkSync(
    path.join(HERE, "node_modules"),
    path.join(dir, "node_modules"),
  );
  fs.writeFileSync(path.join(dir, "codegen.yml"), block("yaml"));
  const bins = [CONSUMER, HERE].map((it) => path.join(it, "node_modules/.bin"));
  run("env", [
    `PATH=${[...bins, process.env.PATH].join(path.delimiter)}`,
    "sh",
    "-ec",
    block("sh").replaceAll("npx ", ""),
  ], dir);
  assert.match(
    fs.readFileSync(path.join(dir, "types.ts"), "utf8"),
    /export type InputUser = \{\n {2}\/\*\* never changes \*\/\n {2}id: /,
  );
});

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { CONSUMER, HERE, run, tool, tsc } from "./support.mjs";

/** The codegen options that match the style of our types. */
const CODEGEN = {
  enumsAsTypes: true,
  namingConvention: "keep",
  scalars: { Day: "Date" },
  skipTypename: true,
  useImplementingTypes: true,
};

test("scheme-punk gives the same results on our classes as on molotov's", () => {
  const [theirs, ours] = ["theirs", "ours"].map((it) =>
    JSON.parse(run("node", ["scheme_punk.cjs", HERE, it]))
  );
  assert.deepEqual([theirs.isOurs, ours.isOurs], [false, true]);
  assert.deepEqual(ours.results, theirs.results);
  assert.deepEqual(ours.results.at(-1), ["A", "B"]);
});

test("Infer agrees with what graphql-codegen writes from the printed SDL", () => {
  const dir = path.join(CONSUMER, "judged");
  tsc(["tree.mts"], dir);
  const generates = {};
  for (const nonNull of ["input", "both", "none"]) {
    const script = `import { schemaQL } from "@barback/kit";
      import { tree } from "./tree.mjs";
      console.log(schemaQL(tree, { nonNull: "${nonNull}" }));`;
    const schema = path.join(dir, `${nonNull}.graphql`);
    fs.writeFileSync(
      schema,
      run("node", ["--input-type=module", "-e", script], dir),
    );
    generates[path.join(dir, `${nonNull}.mts`)] = {
      schema,
      plugins: ["typescript"],
      config: CODEGEN,
    };
  }
  const config = path.join(dir, "codegen.json");
  fs.writeFileSync(config, JSON.stringify({ generates }));
  run(tool("graphql-codegen"), ["--config", config], HERE);
  tsc(["--noEmit", "verdict.mts"], dir);
});

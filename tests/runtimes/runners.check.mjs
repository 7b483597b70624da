// A folder of TypeScript that only a compiler can load, under each test runner.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { CURRENT, NODE, run, tool, writeFolder } from "./support.mjs";

const FOLDER = {
  "price.ts": "export const price = (): number => 1;",
  "types/Size.ts": `import { price } from "../price";
    enum Size { Large = 2 }
    export default Size.Large * price();`,
};

/** `ready` gives `dir`, `fs` and the library's functions, with `price` mocked. */
const suite = (ready, more = "") =>
  `${ready}
  test("the runner's own import() applies its transforms and mocks", async () => {
    expect(await deepRequire(dir, { import: (url) => import(url) })).toEqual({ Size: 20 });
  });
  test("without the runner's import(), the error says what to pass", async () => {
    await expect(deepRequire(dir)).rejects.toThrow(/Size\\.ts.*import: \\(url\\) => import\\(url\\)/s);
  });
  test("functions and errors of another realm are known", async () => {
    const missing = await promisify(fs).readFile(dir + "/none").catch((it) => it);
    expect(wrapError(missing)[0].name).toBe("NotFoundError");
    expect(serializeError(missing).fields.code).toBe("ENOENT");
    expect(await promisify(fs).readdir(dir)).toEqual(["Size.ts"]);
    const dates = serializeError(Object.assign(new Error(), { at: fs.statSync(dir).mtime }));
    expect(typeof dates.fields.at).toBe("string");
  });
  ${more}`;
const NAMES =
  "deepRequire, deepRequireSync, promisify, serializeError, wrapError";

function passedUnder(runner, args, files) {
  const dir = writeFolder(path.join(CURRENT, runner), { ...FOLDER, ...files });
  run(NODE, [tool(runner, CURRENT), ...args, "--outputFile=report.json"], dir);
  const report = fs.readFileSync(path.join(dir, "report.json"), "utf8");
  return JSON.parse(report).numPassedTests;
}

test("a folder loads under vitest", () => {
  const passed = passedUnder(
    "vitest",
    ["run", "--globals", "--reporter=json"],
    {
      "package.json": '{ "type": "module" }',
      "load.test.ts": suite(`import fs from "node:fs";
      import { ${NAMES} } from "@barback/kit";
      vi.mock("./price", () => ({ price: () => 10 }));
      const dir = import.meta.dirname + "/types";`),
    },
  );
  assert.equal(passed, 3);
});

test("a folder loads under jest", () => {
  const passed = passedUnder("jest", ["--json"], {
    "package.json": JSON.stringify({
      babel: {
        presets: ["@babel/preset-typescript"],
        plugins: [
          "@babel/plugin-transform-modules-commonjs",
          "@babel/plugin-transform-dynamic-import",
        ],
      },
    }),
    "load.test.js": suite(
      `const fs = require("node:fs");
      const { ${NAMES} } = require("@barback/kit");
      jest.mock("./price", () => ({ price: () => 10 }));
      const dir = __dirname + "/types";`,
      `test("the runner's own require() applies its mocks", () => {
        expect(deepRequireSync(dir, { require })).toEqual({ Size: 20 });
      });`,
    ),
  });
  assert.equal(passed, 4);
});

test("TypeScript that Node cannot load gets a hint", () => {
  const dir = writeFolder(path.join(CURRENT, "commonjs"), {
    "package.json": '{ "type": "commonjs" }',
    "types/A.ts": "export default 1 as number;",
  });
  const script =
    'require("@barback/kit").deepRequire("types").catch((it) => console.log(it.message))';
  assert.match(run(NODE, ["-e", script], dir), /A\.ts.*end in \.mts/s);
  assert.match(run("node", ["-e", script], dir), /A\.ts.*Node 22\.18/s);
});

// Runs the tests in current/, which need the latest Node.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { LIBRARY } from "../support/library_folder.mjs";
import { projectsOf } from "../support/pages.mjs";
import {
  compileAndRun,
  CURRENT,
  ROOT,
  run,
  runTests,
  RUNTIMES,
  writeFolder,
} from "./support.mjs";

writeFolder(path.join(CURRENT, "library"), LIBRARY);
for (const name of ["other-frameworks", "logging", "fastify-openapi"]) {
  const page = `docs/recipes/${name}.md`;
  writeFolder(path.join(CURRENT, "pages", page), {
    "package.json": '{ "type": "module" }',
    ...projectsOf(page)[0].files,
  });
}

for (const file of ["library_folder.mjs", "defined.ts"]) {
  fs.cpSync(path.join(ROOT, "tests/support", file), path.join(CURRENT, file));
}

for (
  const [file, title] of [
    ["folder.mjs", "Apollo Server and Yoga serve a folder on graphql 16"],
    ["apollo.mjs", "Apollo Server sends the handlers' responses"],
    [
      "sdks.mjs",
      "the errors of real SDKs and ORMs get the right responses and logs",
    ],
    [
      "secrets.mjs",
      "the strict log explains real clients' errors without their secrets",
    ],
    ["refusals.mjs", "the 4xx of real middleware stays a 4xx under strict"],
    ["recipes.mjs", "the recipes for Sentry and for Fastify's OpenAPI work"],
    [
      "frameworks.mjs",
      "the recipe other-frameworks.md works on each framework",
    ],
  ]
) {
  test(title, () => runTests(file));
}

for (const [name, [program, ...flags]] of Object.entries(RUNTIMES)) {
  // The app's Hono needs Node 22.
  if (name === "Node 20") continue;
  test(`a client that hangs up is a 499 on ${name}, and hides no bug`, () => {
    assert.equal(
      run(program, [...flags, "hang_up.mjs"], CURRENT),
      "POST /upload 499\nGET /fetch 499\nGET /axios 499\nGET /bug 500\n",
    );
  });
}

test("servers take typed resolvers for plain SDL, and strict subgraphs compose", () => {
  compileAndRun("plain_sdl.ts");
});

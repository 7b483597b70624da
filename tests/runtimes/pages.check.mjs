// Runs the manual's examples on the latest Node, with the tarball.
// tests/project/pages_test.ts runs most of them on Deno, and this file the rest.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import {
  assertCompiles,
  execute,
  follow,
  typeScriptFiles,
} from "../support/follow.mjs";
import {
  blocksOf,
  fileOf,
  fitsImportMap,
  listProjects,
} from "../support/pages.mjs";
import {
  bundle,
  CONSUMER,
  CURRENT,
  DENO,
  env,
  NODE,
  startWorker,
  tool,
  writeFolder,
} from "./support.mjs";

const TSCONFIG = blocksOf("docs/getting-started.md").map(fileOf)
  .find((file) => file?.name === "tsconfig.json").code;
const projects = listProjects();

function runtimeOf(app, ...program) {
  return {
    program: (file) => [...program, file],
    command: ([name, ...args]) => [NODE, tool(name, app), ...args],
    files: { "package.json": '{ "type": "module" }' },
    env,
  };
}

function followOnNode(app, title, projects) {
  const root = writeFolder(path.join(app, "manual"), {
    "all.json": JSON.stringify({
      ...JSON.parse(TSCONFIG),
      files: typeScriptFiles(projects),
    }),
  });
  for (const project of projects) {
    test(`${project.name} prints what it shows, on ${title}`, () =>
      follow(project, root, runtimeOf(app, NODE)));
  }
  test(`tsc reports only the errors that the pages show, on ${title}`, async () => {
    const tsc = [NODE, tool("tsc", app), "--noEmit", "--project", "all.json"];
    assertCompiles(projects, await execute(tsc, root));
  });
}

followOnNode(CURRENT, "the latest of each package", projects);
followOnNode(
  CONSUMER,
  "Hono 4, Yoga 5 and TypeScript 5",
  projects.filter(({ name }) => /README|typed-api|codegen/.test(name)),
);

const denoRoot = writeFolder(path.join(CURRENT, "manual_deno"), {});
for (const project of projects) {
  if (fitsImportMap(project)) continue;
  if (!project.steps.some((it) => it.program)) continue;
  test(`${project.name} prints what it shows, on Deno`, () =>
    follow(project, denoRoot, runtimeOf(CURRENT, DENO, "run", "-A")));
}

test("the recipe workers.md gives a bundle that runs on workerd", async (t) => {
  const dir = path.join(CURRENT, "manual/docs/recipes/workers.md");
  const contents = fs.readFileSync(path.join(dir, "dist/worker.js"), "utf8");
  const worker = startWorker(t, contents);
  const get = async (path) => (await worker(path)).json();
  assert.deepEqual(await get("/graphql?query={hello}"), {
    data: { hello: "world" },
  });
  assert.deepEqual(Object.keys(await get("/nowhere")), [
    "error",
    "name",
    "code",
  ]);

  const caller = startWorker(
    t,
    bundle(
      'export * from "./rpc.js"; export { default } from "./rpc.js";',
      dir,
    ),
    {
      name: "api",
      compatibilityDate: "2026-04-26",
      serviceBindings: { QUOTAS: { name: "api", entrypoint: "Quotas" } },
    },
  );
  const refused = await caller("/");
  assert.deepEqual([
    refused.status,
    refused.headers.get("retry-after"),
    await refused.json(),
  ], [429, "30", {
    error: "Too Many Requests",
    name: "QuotaError",
    code: "QUOTA",
    details: { limit: 10 },
  }]);
});

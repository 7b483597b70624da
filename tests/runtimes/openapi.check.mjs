import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import {
  compileAndRun,
  CONSUMER,
  CURRENT,
  NODE,
  npmInstall,
  run,
  TARBALL,
  tool,
  WORK,
} from "./support.mjs";

test("services have typed clients, and documents that Redocly and openapi-typescript accept", () => {
  compileAndRun("service.ts");
  compileAndRun("zod_openapi.ts");
  const documents = fs.readdirSync(CURRENT).filter((it) =>
    it.startsWith("openapi_")
  );
  assert.equal(documents.length, 8);
  run(NODE, [tool("redocly", CURRENT), "lint", ...documents], CURRENT);
  assert.match(
    run(
      NODE,
      [tool("openapi-typescript"), "openapi_default_3.1.0.json"],
      CURRENT,
    ),
    /name: "BrokenError"/,
  );
});

for (
  const versions of [
    ["zod@3.24.1", "@hono/zod-openapi@0.18.3", "hono@4.8.0"],
    ["zod@3", "@hono/zod-openapi@0.19", "hono@4"],
  ]
) {
  test(`the zod-openapi app has the same checks on ${versions.join(", ")}`, () => {
    const dir = path.join(WORK, "zod_3");
    npmInstall(dir, TARBALL, ...versions, "neverthrow@8", "@types/node@20");
    fs.cpSync(path.join(CURRENT, "zod_openapi.ts"), path.join(dir, "main.mts"));
    compileAndRun("main.mts", dir);
  });
}

test("describeErrors() takes the document of hono-openapi, which needs Hono 4", () => {
  const script =
    `import { describeErrors, NotFoundError, throws } from "@barback/kit";
    import { Hono } from "hono";
    import { describeRoute, generateSpecs } from "hono-openapi";
    const described = describeRoute({ responses: { 200: { description: "A user" } } });
    const app = new Hono().get("/users/:id", throws({ NotFoundError }, described), (c) => c.text(""));
    const { paths } = describeErrors(await generateSpecs(app), app);
    console.log(Object.keys(paths["/users/{id}"].get.responses).join());`;
  assert.equal(
    run("node", ["--input-type=module", "-e", script], CONSUMER),
    "200,404\n",
  );
});

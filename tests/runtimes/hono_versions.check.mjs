// Barback reads a few of Hono's private members. This runs that code on the
// oldest and the latest Hono.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { CURRENT, NODE, OLDEST, ROOT, run } from "./support.mjs";

const PROGRAM = `import { Hono } from "hono";
  import { ROUTE_LISTS, undeclaredOn } from "./route_lists.mjs";
  const told = new Set();
  for (const addRoutes of Object.values(ROUTE_LISTS)) {
    told.add(String(await undeclaredOn(Hono, addRoutes)));
  }
  console.log(...told);`;

for (const [name, app] of Object.entries({ oldest: OLDEST, latest: CURRENT })) {
  test(`a failed request's route is found on the ${name} Hono`, () => {
    const file = "route_lists.mjs";
    fs.cpSync(path.join(ROOT, "tests/support", file), path.join(app, file));
    const args = ["--input-type=module", "--eval", PROGRAM];
    assert.equal(run(NODE, args, app), "ForbiddenError\n");
  });
}

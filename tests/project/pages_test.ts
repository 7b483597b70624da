// Runs the manual's examples on Deno. tests/runtimes/pages.check.mjs runs them
// on Node, and also runs those that need a package which the import map lacks.

import { join } from "@std/path";
import { folder, ROOT } from "../support/files.ts";
import {
  assertCompiles,
  execute,
  follow,
  typeScriptFiles,
} from "../support/follow.mjs";
import { fitsImportMap, listProjects } from "../support/pages.mjs";
import { CONFIG } from "../support/process.ts";

const RUN = [Deno.execPath(), "run", "-A", ...CONFIG];
const DENO = {
  program: (file) => [...RUN, file],
  command: ([, ...args]) => [...RUN, join(ROOT, "scripts/cli.ts"), ...args],
  // Examples do not count towards coverage.
  env: { ...Deno.env.toObject(), DENO_COVERAGE_DIR: undefined },
};

const projects = listProjects().filter(fitsImportMap);

Deno.test("the manual's examples", async (t) => {
  await using dir = await folder();
  for (const project of projects) {
    await t.step(`${project.name} prints what it shows`, async () => {
      await follow(project, dir.path, DENO);
    });
  }
  await t.step(
    "deno check reports only the errors that they show",
    async () => {
      const files = typeScriptFiles(projects);
      if (files.length === 0) return;
      const check = [Deno.execPath(), "check", ...CONFIG, ...files];
      assertCompiles(projects, await execute(check, dir.path));
    },
  );
});

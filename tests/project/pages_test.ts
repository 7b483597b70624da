import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { folder, ROOT } from "../support/files.ts";
import { projectOf, PROJECTS } from "../support/pages.mjs";
import { CONFIG, deno } from "../support/process.ts";

for (const page of PROJECTS) {
  Deno.test(`the project in ${page} passes deno check, and runs`, async () => {
    const { files, programs, commands: [[, ...index]] } = projectOf(page);
    const { "tsconfig.json": _, ...sources } = files;
    await using dir = await folder(sources);
    const steps = [
      ["run", "-A", ...CONFIG, join(ROOT, "scripts/cli.ts"), ...index],
      ["check", ...CONFIG, "tree.ts", ...programs],
      ...programs.map((it) => ["run", "-A", ...CONFIG, it]),
    ];
    assert(programs.length > 0);
    for (const args of steps) {
      const { code, stderr } = await deno(args, { cwd: dir.path });
      assertEquals(code, 0, stderr);
    }
  });
}

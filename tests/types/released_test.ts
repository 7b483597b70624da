// Programs that were written for a release, and that a later change once broke.

import { assertEquals } from "@std/assert";
import { copy } from "@std/fs";
import { join } from "@std/path";
import { folder, ROOT } from "../support/files.ts";
import { CONFIG, deno, SUCCESS } from "../support/process.ts";

const PROGRAMS = join(ROOT, "tests/types/released");

Deno.test("programs for earlier releases compile", async () => {
  await using dir = await folder();
  await copy(PROGRAMS, dir.at("released"));
  assertEquals(await deno(["check", ...CONFIG, dir.at("released")]), SUCCESS);
});

// Each program has its own assertions.
for (const { name } of Deno.readDirSync(PROGRAMS)) {
  Deno.test(`the released program ${name} runs`, async () => {
    await import(`./released/${name}`);
  });
}

import { assertEquals } from "@std/assert";
import { copy } from "@std/fs";
import { join } from "@std/path";
import { folder, ROOT } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

Deno.test("a strict consumer compiles its right calls, and none of its wrong ones", async () => {
  await using dir = await folder();
  await copy(join(ROOT, "tests/types/consumer"), dir.at("consumer"));
  // The files import "./expect.js", as tsc wants when it checks the tarball.
  const result = await deno([
    "check",
    ...CONFIG,
    "--sloppy-imports",
    dir.at("consumer"),
  ]);
  assertEquals(result, { code: 0, stdout: "", stderr: "" });
});

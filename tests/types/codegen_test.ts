// The types that `barback codegen` writes, as apps use them. executor_test.ts has the
// rules of results and gaps.

import { assertEquals } from "@std/assert";
import { join, toFileUrl } from "@std/path";
import { barbackInProcess } from "../support/cli.ts";
import { folder } from "../support/files.ts";
import { CONFIG, deno, SUCCESS } from "../support/process.ts";
import { APPS } from "./codegen/apps.ts";

Deno.test("apps compile and run on the types that barback codegen writes", async () => {
  await using dir = await folder();
  for (const [name, { files, args = [], notes = "" }] of Object.entries(APPS)) {
    const at = (file) => dir.at(join(name, file));
    for (const [file, text] of Object.entries(files)) {
      await dir.write(join(name, file), text);
    }
    const result = await barbackInProcess(
      ...["codegen", at("schema.graphql"), "--out", at("types.ts")],
      ...args.map((it) => it.startsWith("--") ? it : at(it)),
    );
    assertEquals(result, { code: 0, stderr: notes }, name);
  }
  assertEquals(await deno(["check", ...CONFIG, dir.path]), SUCCESS);
  for (const name of Object.keys(APPS)) {
    await import(toFileUrl(dir.at(`${name}/main.ts`)).href);
  }
});

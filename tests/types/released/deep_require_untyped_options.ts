import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import { deepRequire, deepRequireSync } from "@barback/kit/utils";

const dir = fs.mkdtempSync(`${os.tmpdir()}/barback-`);
try {
  fs.writeFileSync(`${dir}/name.json`, '"Ada"');
  const eager = JSON.parse('{ "extensions": "json" }');
  const tree = await deepRequire<{ name: string }>(dir, eager);
  assert.equal(tree.name.toUpperCase(), "ADA");
  const name: string = deepRequireSync(dir, eager).name;
  assert.equal(name, "Ada");

  const lazy = { ...eager, lazy: true };
  assert.equal(deepRequireSync<{ name: string }>(dir, lazy).name(), "Ada");
} finally {
  fs.rmSync(dir, { recursive: true });
}

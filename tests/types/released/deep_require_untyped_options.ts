import assert from "node:assert/strict";
import { deepRequire, deepRequireSync } from "@barback/kit/utils";

const dir = Deno.makeTempDirSync();
try {
  Deno.writeTextFileSync(`${dir}/name.json`, '"Ada"');
  const eager = JSON.parse('{ "extensions": "json" }');
  const tree = await deepRequire<{ name: string }>(dir, eager);
  assert.equal(tree.name.toUpperCase(), "ADA");
  const name: string = deepRequireSync(dir, eager).name;
  assert.equal(name, "Ada");

  const lazy = { ...eager, lazy: true };
  assert.equal(deepRequireSync<{ name: string }>(dir, lazy).name(), "Ada");
} finally {
  Deno.removeSync(dir, { recursive: true });
}

import { assertEquals } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import packageJson from "../../package.json" with { type: "json" };
import { derivedMetadata } from "../../scripts/npm/package.mjs";
import npmOnly from "../../scripts/npm_only/import_map.json" with {
  type: "json",
};

Deno.test("the npm-only import map is in step with deno.json", () => {
  const expected = {};
  // The package takes the types of any Hono. The tests that name none run on 4.
  const imports = { ...config.imports, hono: "npm:hono@^4" };
  for (const [name, target] of Object.entries(imports)) {
    if (name.startsWith("@std/")) {
      expected[name] = `./${name.slice("@std/".length)}.ts`;
    } else if (target.startsWith("npm:")) expected[name] = target;
    // deno.json implies the sub-paths of a package, and a plain import map does not.
    if (`${name}/` in npmOnly.imports) {
      expected[`${name}/`] = `${target.replace(":", ":/")}/`;
    }
  }
  assertEquals(npmOnly.imports, expected);
});

Deno.test("package.json is in step with deno.json", () => {
  assertEquals(packageJson, { ...packageJson, ...derivedMetadata() });
});

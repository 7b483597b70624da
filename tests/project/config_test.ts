import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import config from "../../deno.json" with { type: "json" };
import packageJson from "../../package.json" with { type: "json" };
import importMap from "../../scripts/import_map.json" with { type: "json" };
import { derivedMetadata } from "../../scripts/npm/package.mjs";
import npmOnly from "../../scripts/npm_only/import_map.json" with {
  type: "json",
};
import { ROOT } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

// An app that links a clone installs every one of these. A version here would replace the app's own.
Deno.test("deno.json names only what shipped code imports, at any version", () => {
  assertEquals(config.imports, {
    graphql: "npm:graphql@x",
    hono: "npm:hono@x",
  });
});

Deno.test("the npm-only import map is in step with scripts/import_map.json", () => {
  const expected = {
    "hono": "npm:hono@^4",
    "hono/": "npm:/hono@^4/",
    "graphql": "npm:graphql@^17",
    // For the test suites of earlier releases.
    "graphql-16": "npm:graphql@^16.9",
  };
  for (const [name, target] of Object.entries(importMap.imports)) {
    if (name.startsWith("@std/")) {
      expected[name] = `./${name.slice("@std/".length)}.ts`;
    } else if (target.startsWith("npm:")) expected[name] ??= target;
  }
  assertEquals(npmOnly.imports, expected);
});

Deno.test("package.json is in step with deno.json", () => {
  assertEquals(packageJson, { ...packageJson, ...derivedMetadata() });
});

Deno.test("a release stops at a wrong tag, and at a repository that is not the workflow's", async () => {
  const { code, stderr } = await deno(
    ["run", "-A", ...CONFIG, join(ROOT, "scripts/npm/check_release.mjs")],
    { env: { GITHUB_REF_NAME: "v0.0.0", GITHUB_REPOSITORY: "a/b" } },
  );
  assertEquals(code, 1);
  assertMatch(stderr, /The tag is 'v0.0.0'[^]*github.com\/a\/b.git/);
});

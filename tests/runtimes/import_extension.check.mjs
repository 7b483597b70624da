// `barback index --import-extension`, with the toolchain that each value is for.

import assert from "node:assert/strict";
import path from "node:path";
import process from "node:process";
import test from "node:test";
import { CONSUMER, run, tool, writeFolder } from "./support.mjs";

/** An app whose own imports end in `extension`. */
function writeApp(name, type, compilerOptions, extension) {
  return writeFolder(path.join(CONSUMER, name), {
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        skipLibCheck: true,
        resolveJsonModule: true,
        esModuleInterop: true,
        target: "es2022",
        types: [],
        outDir: "out",
        ...compilerOptions,
      },
    }),
    "s/schema.config.ts": "export default { strict: true } as const;",
    "s/User.json": '{ "model": "{ name: String! }" }',
    "s/users.graphql": "type Query { twice(n: Int!): Int! }",
    "s/users.resolvers.ts":
      `import type { Resolvers } from "@barback/kit/schemaql";
      import type { Tree } from "../tree${extension}";
      export default { Query: { twice: (_, { n }) => n * 2 } } satisfies Resolvers<Tree>;`,
    "main.ts": `import { schemaConfig } from "@barback/kit/schemaql";
      import tree from "./tree${extension}";
      const { typeDefs, resolvers } = schemaConfig(tree);
      console.log(typeDefs.includes("type User"), resolvers.Query.twice(null, { n: 2 }));`,
  });
}

function index(dir, importExtension) {
  const args = "index s --extensions ts,json,graphql --out tree.ts".split(" ");
  const flag = `--import-extension=${importExtension}`;
  run(tool("barback", CONSUMER), [...args, flag], dir);
}

test("a CommonJS app runs under ts-node with --import-extension none", () => {
  const options = { module: "commonjs", moduleResolution: "node" };
  const dir = writeApp("under-ts-node", "commonjs", options, "");
  index(dir, "none");
  assert.equal(run(tool("ts-node"), ["main.ts"], dir), "true 4\n");
});

test("an ES module app runs after tsc with --import-extension js", () => {
  const dir = writeApp("after-tsc", "module", { module: "nodenext" }, ".js");
  index(dir, "js");
  run(tool("tsc", CONSUMER), [], dir);
  assert.equal(run(process.execPath, ["out/main.js"], dir), "true 4\n");
});

// The output of `barback codegen`, with real compilers, formatters and graphql-codegen.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { cyclicFilters } from "../support/cyclic_filters.mjs";
import {
  CONSUMER,
  CURRENT,
  HERE,
  NODE,
  OLDEST,
  run,
  tool,
  writeFolder,
} from "./support.mjs";

const FILES = {
  "s/filters.graphql": cyclicFilters(20),
  "s/users.graphql": `scalar Day
    enum Role { ADMIN NOT_SET level_2 }
    enum Object { A }
    interface Node { id: ID! }
    union Found = User | HTTPError
    "A user's \`account\`."
    type User implements Node { id: ID!, role: Role, tags: [[String!]]!, constructor: String }
    type HTTPError { user: User, error_code(inHex: Boolean): Int }
    extend type Query { userByID(id: ID!): User, found: [Found!]!, node(at: Day): Node }
    type Subscription { joined(role: Role): User }`,
  "options.ts": `export interface Row { id: number }
    export type Options = { context: { row: Row }; sources: { User: Row } };`,
  "filter.ts": `import type { Resolvers } from "./types.js";
    export const resolvers = { Query: { count: (_, { where }) => where ? 1 : 0 } } satisfies Resolvers;`,
  "main.ts": `import assert from "node:assert";
    import { buildSchema } from "graphql";
    import { type IsComplete, type Resolvers, Role, typeDefs } from "./types.js";
    declare function given(): Required<Resolvers>;
    export const parts = () => {
      const { Query, User, Found, HTTPError, Subscription, Day } = given();
      return [Query.found, Query.userByID, User.id, User.tags, User.constructor, Found.__resolveType,
        HTTPError.__isTypeOf, Subscription.joined, Subscription.joined?.subscribe, Day] as const;
    };
    export const resolvers = {
      Query: { found: (_, __, { row }) => [row], node: () => undefined },
      HTTPError: { user: (error) => error.user },
      Found: { __resolveType: (value) => "id" in value ? "User" : "HTTPError" },
    } satisfies Resolvers;
    export const gap: IsComplete<typeof resolvers> = "User.role needs a resolver: its source lacks it";
    assert(buildSchema(typeDefs).getType("User") && Role.NotSet === "NOT_SET");`,
};

const GENERATE =
  "codegen s --options options.ts --import-extension js --out types.ts"
    .split(" ");

const FLAGS = `--strict --exactOptionalPropertyTypes --noUncheckedIndexedAccess
  --noUnusedLocals --noUnusedParameters --isolatedModules --declaration --skipLibCheck
  --module node16 --target es2022 --types node --outDir out main.ts filter.ts`
  .split(/\s+/);

function generate(app, name, files = {}) {
  const dir = writeFolder(path.join(app, name), { ...FILES, ...files });
  run(tool("barback", app), GENERATE, dir);
  return dir;
}

for (
  const [version, app, type] of [
    ["5.7", OLDEST, "commonjs"],
    ["the latest", CURRENT, "module"],
  ]
) {
  test(`an app emits small declarations and runs, on TypeScript ${version}, as ${type}`, () => {
    const dir = generate(app, "codegen", {
      "package.json": JSON.stringify({ type }),
    });
    run(tool("tsc", app), FLAGS, dir);
    const read = (file) => fs.readFileSync(path.join(dir, "out", file), "utf8");
    assert.ok(read("filter.d.ts").length < 1000, read("filter.d.ts"));
    assert.doesNotMatch(read("types.js"), /@barback/);
    run(NODE, ["out/main.js"], dir);
  });
}

test("ESLint passes, and --check accepts the file after Prettier", () => {
  const dir = generate(CURRENT, "codegen_tidy", {
    "package.json": '{ "type": "module" }',
    "eslint.config.mjs": `import { createRequire } from "node:module";
      const require = createRequire(${JSON.stringify(HERE)});
      export default [require("@eslint/js").configs.all, ...require("typescript-eslint").configs.strict];`,
  });
  run(NODE, [tool("eslint"), "--max-warnings", "0", "types.ts"], dir);
  const style = "--write --no-semi --single-quote --use-tabs types.ts";
  run(tool("prettier"), style.split(" "), dir);
  run(tool("barback", CURRENT), [...GENERATE, "--check"], dir);
  // Node only strips types.
  run(NODE, ["types.ts"], dir);
});

test("it exports each name that graphql-codegen derives from the schema", () => {
  const dir = generate(CONSUMER, "codegen_names");
  const config = path.join(dir, "codegen.json");
  const generates = {
    [path.join(dir, "theirs.ts")]: { plugins: ["typescript"] },
  };
  const schema = path.join(dir, "s/*.graphql");
  fs.writeFileSync(config, JSON.stringify({ schema, generates }));
  run(tool("graphql-codegen"), ["--config", config], HERE);
  const [ours, theirs] = ["types.ts", "theirs.ts"].map((it) =>
    fs.readFileSync(path.join(dir, it), "utf8")
  );
  const names = theirs.match(/(?<=^export \w+ )\w+/gm)
    .filter((it) => /^(Day|Found|Http|Node|Query|Role|User|Where)/.test(it));
  assert.ok(names.includes("HttpErrorError_CodeArgs"), names.join());
  assert.deepEqual(
    names.filter((it) => !new RegExp(`^export .*\\b${it}\\b`, "m").test(ours)),
    [],
  );
  for (const [, key, value] of theirs.matchAll(/^ {2}(\w+) = '(\w+)'/gm)) {
    assert.ok(ours.includes(`${key}: "${value}",`), key);
  }
});

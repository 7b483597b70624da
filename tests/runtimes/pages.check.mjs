// Follows each page that is a whole project, as a reader would with the tarball.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { projectOf, PROJECTS } from "../support/pages.mjs";
import {
  bundle,
  CONSUMER,
  CURRENT,
  DENO,
  NODE,
  ROOT,
  run,
  startWorker,
  tool,
  WORK,
  writeFolder,
} from "./support.mjs";

const { "tsconfig.json": TSCONFIG } = projectOf("docs/typed-api.md").files;

/** Runs the page's commands, the compiler and its programs, and gives its folder. */
function follow(page, app) {
  const { files, programs, commands } = projectOf(page);
  const dir = writeFolder(path.join(app, "pages", page), {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": TSCONFIG,
    ...files,
  });
  assert.ok(programs.length + commands.length > 0);
  for (const [name, ...args] of commands) {
    run(NODE, [tool(name, app), ...args], dir);
  }
  run(NODE, [tool("tsc", app), "--noEmit"], dir);
  for (const program of programs) run(NODE, [program], dir);
  return dir;
}

for (const page of PROJECTS) {
  test(`${page} works on Hono 4 and Yoga 5`, () => void follow(page, CONSUMER));
  test(`${page} works on the latest`, () => void follow(page, CURRENT));
}

for (const version of [4, 5]) {
  test(`README.md passes deno check in an app on Hono ${version} that links a clone`, () => {
    const { files, commands: [[, ...index]] } = projectOf(
      "README.md",
    );
    const dir = writeFolder(path.join(WORK, `linked_${version}`), {
      ...files,
      "deno.json": JSON.stringify({
        links: [ROOT],
        imports: {
          "@barback/kit": "jsr:@barback/kit",
          "@urql/core": "npm:@urql/core@6",
          "gql.tada": "npm:gql.tada@1",
          "graphql-yoga": "npm:graphql-yoga@5",
          "hono": `npm:hono@${version}`,
        },
      }),
    });
    run(DENO, ["run", "-A", "@barback/kit/cli", ...index], dir);
    run(DENO, ["check", ...Object.keys(files)], dir);
  });
}

for (const version of [16, 17]) {
  test(`a Deno app on graphql ${version} that links a clone keeps its copy`, () => {
    const dir = writeFolder(path.join(WORK, `graphql_${version}`), {
      "deno.json": JSON.stringify({
        links: [ROOT],
        imports: {
          "@barback/kit": "jsr:@barback/kit",
          "graphql": `npm:graphql@^${version}`,
          "graphql-yoga": "npm:graphql-yoga@5",
        },
      }),
      "main.ts":
        `import { schemaConfig, type Resolvers } from "@barback/kit/schemaql";
        import { GraphQLError, type GraphQLResolveInfo, versionInfo } from "graphql";
        import { createSchema, createYoga } from "graphql-yoga";
        const types = { Query: { model: "{ me: String }" } } as const;
        const resolvers = {
          me(_, __, ___, _info: GraphQLResolveInfo): string { throw new GraphQLError("Sign in."); },
        } satisfies Resolvers<typeof types>["Query"];
        const schema = createSchema(schemaConfig({ ...types, "Query.resolvers": resolvers }));
        const response = await createYoga({ schema }).fetch("http://localhost/graphql?query={me}");
        console.log(versionInfo.major, (await response.json()).errors[0].message);`,
    });
    assert.equal(
      run(DENO, ["run", "-A", "--check", "main.ts"], dir),
      `${version} Sign in.\n`,
    );
    const copies = run(DENO, ["info", "main.ts"], dir).match(
      /npm:\/graphql@\d+/g,
    );
    assert.deepEqual([...new Set(copies)], [`npm:/graphql@${version}`]);
  });
}

for (const name of fs.readdirSync(path.join(ROOT, "docs/recipes"))) {
  // These two are run further down, and by servers.check.mjs.
  if (name === "workers.md" || name === "other-frameworks.md") continue;
  test(`the recipe ${name} works`, () =>
    void follow(`docs/recipes/${name}`, CURRENT));
}

test("the recipe workers.md gives a bundle that runs on workerd", async (t) => {
  const dir = follow("docs/recipes/workers.md", CURRENT);
  const contents = fs.readFileSync(path.join(dir, "dist/worker.js"), "utf8");
  const worker = startWorker(t, contents);
  const get = async (path) => (await worker(path)).json();
  assert.deepEqual(await get("/graphql?query={hello}"), {
    data: { hello: "world" },
  });
  assert.deepEqual(Object.keys(await get("/nowhere")), [
    "error",
    "name",
    "code",
  ]);

  const caller = startWorker(
    t,
    bundle(
      'export * from "./rpc.js"; export { default } from "./rpc.js";',
      dir,
    ),
    {
      name: "api",
      compatibilityDate: "2026-04-26",
      serviceBindings: { QUOTAS: { name: "api", entrypoint: "Quotas" } },
    },
  );
  const refused = await caller("/");
  assert.deepEqual([
    refused.status,
    refused.headers.get("retry-after"),
    await refused.json(),
  ], [429, "30", {
    error: "Too Many Requests",
    name: "QuotaError",
    code: "QUOTA",
    details: { limit: 10 },
  }]);
});

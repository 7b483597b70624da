// Makes a fresh app by typing the lines of the README, and of Getting started.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import test from "node:test";
import {
  assertIncludes,
  assertPrints,
  execute,
  writeFiles,
} from "../support/follow.mjs";
import { blocksOf, fileOf } from "../support/pages.mjs";
import {
  DENO,
  ROOT,
  run,
  SHELL_ENV,
  TARBALL,
  WORK,
  writeFolder,
} from "./support.mjs";

/** Each reader types only the lines for their runtime, and saves only its files. */
const ON_DENO = {
  types: /^(deno|curl) /,
  skipsFiles: ["tsconfig.json", "server.ts"],
  check: (file) => `deno check ${file}`,
  clone: (dir) => fs.symlinkSync(ROOT, dir),
};
const ON_NODE = {
  types: /^(npm install|npm init|npx|node|curl) /,
  skipsFiles: ["deno.json"],
  check: () => "npx tsc --noEmit",
  // run.mjs has already packed the clone.
  clone: (dir) => fs.cpSync(TARBALL, path.join(dir, "barback-kit-0.1.0.tgz")),
};

/** An empty folder next to a clone. */
function emptyApp(name, reader) {
  const parent = writeFolder(path.join(WORK, "first_app", name), {});
  fs.mkdirSync(path.join(parent, "app"), { recursive: true });
  reader.clone(path.join(parent, "barback"));
  return path.join(parent, "app");
}

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startServer(t, line, dir) {
  const server = spawn("sh", ["-c", `exec ${line}`], {
    cwd: dir,
    env: SHELL_ENV,
  });
  t.after(() => server.kill());
  let output = "";
  await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        if (output.includes("Listening on")) resolve();
      });
    }
    server.on("close", () => reject(new Error(`${line}\n${output}`)));
  });
}

const shell = (line, dir) => execute(["sh", "-c", line], dir, SHELL_ENV);

/** Saves each file of the blocks and types each line. `edit` may change their text first. */
async function read(t, blocks, dir, reader, edit = (text) => text) {
  for (const block of blocks) {
    const code = edit(block.code);
    const { stdout: expected, compileError } = block.expected;
    const file = code.includes('"links"')
      ? { name: "deno.json", code }
      : fileOf({ ...block, code });
    if (file && !reader.skipsFiles.includes(file.name)) {
      writeFiles(dir, { [file.name]: file.code });
    }
    if (compileError) {
      const { stdout, stderr } = await shell(reader.check(file.name), dir);
      assertIncludes(stdout + stderr, compileError, file.name);
    }
    if (block.language !== "sh") continue;

    const lines = code.split("\n").filter((it) => reader.types.test(it));
    assert.ok(!expected || lines.length > 0, `Nothing prints:\n${expected}`);
    for (const line of lines) {
      if (/^deno serve|^node server/.test(line)) {
        await startServer(t, line, dir);
        continue;
      }
      const { failed, stdout, stderr } = await shell(line, dir);
      assert.ok(!failed, `${line}\n${stdout}${stderr}`);
      if (expected && line === lines.at(-1)) {
        assertPrints(stdout, expected, line);
      }
    }
  }
}

const README = blocksOf("README.md");
const COMMAND_LINE = blocksOf("docs/install.md")
  .filter(({ code }) => code.includes("--help"));

test("a Deno app that follows the README's install locks only graphql, Hono and its own package", async (t) => {
  const dir = emptyApp("lock", ON_DENO);
  const install = README.findIndex(({ code }) => code.includes("deno add"));
  await read(t, README.slice(0, install + 1), dir, ON_DENO);
  run(DENO, ["add", "npm:dataloader"], dir);

  const lock = JSON.parse(fs.readFileSync(path.join(dir, "deno.lock"), "utf8"));
  assert.deepEqual(
    Object.keys({ ...lock.npm, ...lock.jsr }).map((it) => it.split("@")[0]),
    ["dataloader", "graphql", "hono"],
  );
});

for (const [graphql, hono] of [[16, 4], [17, 5]]) {
  test(`the README works on Deno, with graphql ${graphql} and Hono ${hono}`, async (t) => {
    const dir = emptyApp(`readme_${graphql}`, ON_DENO);
    const pin = (text) =>
      text.replace("npm:graphql ", `npm:graphql@${graphql} `)
        .replace("npm:hono", `npm:hono@${hono}`);
    await read(t, [...README, ...COMMAND_LINE], dir, ON_DENO, pin);

    writeFiles(dir, { "root.ts": 'import "@barback/kit";' });
    run(DENO, ["run", "--allow-env=NODE_ENV", "root.ts"], dir);
    run(DENO, ["check", "."], dir);
  });
}

test("the README works on Node", (t) =>
  read(t, [...README, ...COMMAND_LINE], emptyApp("readme", ON_NODE), ON_NODE));

for (const [name, reader] of [["Deno", ON_DENO], ["Node", ON_NODE]]) {
  test(`Getting started works on ${name}`, async (t) => {
    const port = await freePort();
    const blocks = blocksOf("docs/getting-started.md");
    const onFreePort = (text) => text.replaceAll("8000", port);
    await read(t, blocks, emptyApp(name, reader), reader, onFreePort);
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

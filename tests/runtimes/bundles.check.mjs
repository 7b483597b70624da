import assert from "node:assert/strict";
import { createRequire } from "node:module";
import path from "node:path";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { LIBRARY, QUERY, RESULT } from "../support/library_folder.mjs";
import { bundle, CONSUMER, run, startWorker, writeFolder } from "./support.mjs";

const kit = createRequire(path.join(CONSUMER, "index.js"))("@barback/kit");
const CLASSES = Object.keys(kit).filter((name) => kit[name].typeName);

test("a minified bundle keeps every name, status and message", async () => {
  const minified = await import(
    `data:text/javascript,${
      encodeURIComponent(bundle('export * from "@barback/kit";'))
    }`
  );
  assert.notEqual(minified.NotFoundError.name, "NotFoundError");
  assert.equal(CLASSES.length, 41);
  for (const name of CLASSES) {
    const [error, { status, message }] = [
      new minified[name](),
      new kit[name](),
    ];
    assert.deepEqual([error.name, error.status, error.message], [
      name,
      status,
      message,
    ]);
    assert.deepEqual(error.toJSON(), new kit[name]().toJSON());
  }
  assert.equal(
    minified.deserializeError(new kit.TimeoutError().toJSON()).constructor,
    minified.TimeoutError,
  );

  class a extends minified.defineError("GoneError", {
    status: 410,
    details: minified.shape({ id: true }),
  }) {}
  assert.deepEqual(await new a({ id: 7 }).getResponse().json(), {
    error: "Gone",
    name: "GoneError",
    code: "GONE",
    details: { id: 7 },
  });
});

const exporting = (names, from = "@barback/kit/errors") =>
  bundle(`export { ${names} } from "${from}";`);
const sizeOf = (...args) => gzipSync(exporting(...args), { level: 9 }).length;

test("a bundle of one class stays within 7,450 bytes, without the other classes", (t) => {
  const sizes = CLASSES.filter((it) => !/^(Molotov|SchemaQL)/.test(it))
    .map((name) => [sizeOf(name), name]).sort(([a], [b]) => a - b);
  t.diagnostic(`least ${sizes[0]}, most ${sizes.at(-1)}`);
  assert.deepEqual(sizes.filter(([size]) => size > 7450), []);
  assert.doesNotMatch(exporting("NotFoundError"), /TimeoutError|DatabaseError/);
});

test("a bundle of NotFoundError stays within 6,900 bytes, without drivers and the strict log", (t) => {
  for (const entry of ["@barback/kit/errors", "@barback/kit"]) {
    const size = sizeOf("NotFoundError", entry);
    t.diagnostic(`${size} bytes from ${entry}`);
    assert.ok(size <= 6900, `${size} bytes from ${entry}`);
  }
  const ofOthers = /40P01|ailing row contains/;
  assert.match(exporting("wrapError"), ofOthers);
  assert.match(exporting("serializeError"), ofOthers);
  assert.doesNotMatch(exporting("NotFoundError"), ofOthers);
});

for (
  const [names, entry, limit] of [
    ["dataOf, matchError, resultOf", "client", 3000],
    ["defineError", "errors", 10550],
    ["matchError, resultOf", "errors", 14150],
  ]
) {
  test(`a bundle of ${names} from ./${entry} stays within ${limit} bytes`, (t) => {
    const size = sizeOf(names, `@barback/kit/${entry}`);
    t.diagnostic(`${size} bytes`);
    assert.ok(size <= limit, `${size} bytes`);
  });
}

const workerOf = (module) => bundle(`export { default } from "./${module}";`);

test("graphql-yoga serves a folder of every kind on workerd, through its index", async (t) => {
  writeFolder(path.join(CONSUMER, "library"), LIBRARY);
  run(
    "node_modules/.bin/barback",
    "index library --extensions mjs,graphql --out library.mjs".split(" "),
  );
  const worker = startWorker(t, workerOf("library_worker.mjs"));
  const ask = (query, accept) =>
    worker("/graphql", {
      method: "POST",
      headers: { "content-type": "application/json", accept },
      body: JSON.stringify({ query }),
    });
  assert.deepEqual(await (await ask(QUERY, "application/json")).json(), RESULT);
  const events = await ask(
    "subscription { count(to: 2) }",
    "text/event-stream",
  );
  assert.match(await events.text(), /"count":10.*"count":20/s);
});

test("a Hono app with mixins and a generated index runs on workerd", async (t) => {
  run("node_modules/.bin/barback", ["index", "schemas", "--out", "types.mjs"]);
  const worker = startWorker(t, workerOf("worker.mjs"));
  const get = async (path) => (await worker(path)).json();
  assert.deepEqual(await get("/graphql?query={user(like:{id:7}){name}}"), {
    data: { user: { name: "USER 7" } },
  });
  assert.deepEqual(
    await get("/missing"),
    kit.toProblemDetails(new kit.NotFoundError({ resource: "user" })),
  );
  assert.deepEqual(await get("/sold"), {
    type: "about:blank",
    title: "Conflict",
    status: 409,
    detail: "Sold out",
    name: "SoldOutError",
  });
  assert.deepEqual(await get("/bug"), {
    title: "Internal Server Error",
    status: 500,
  });
  assert.match(await get("/files"), /^NotSupportedError: .*barback index/);
});

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import path from "node:path";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { Miniflare } from "miniflare";
import { bundle, CONSUMER, run } from "./support.mjs";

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
});

test("a bundle of one class stays within its size", (t) => {
  const sizeOf = (name, from = "@barback/kit/errors") =>
    gzipSync(bundle(`export { ${name} } from "${from}";`), { level: 9 }).length;
  const sizes = CLASSES.filter((it) => !/^(Molotov|SchemaQL)/.test(it)).map((
    name,
  ) => [sizeOf(name), name]).sort(([a], [b]) => a - b);
  t.diagnostic(
    `NotFoundError ${sizeOf("NotFoundError")} bytes, least ${sizes[0]}, most ${
      sizes.at(-1)
    }`,
  );
  assert.ok(sizeOf("NotFoundError") <= 3072);
  assert.ok(sizeOf("NotFoundError", "@barback/kit") <= 3072);
  assert.deepEqual(sizes.filter(([size]) => size > 3600), []);
});

test("a Hono app with mixins and a generated index runs on workerd", async () => {
  run("node_modules/.bin/barback", ["index", "schemas", "--out", "types.mjs"]);
  const contents = bundle('export { default } from "./worker.mjs";');
  const miniflare = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.mjs", contents }],
    compatibilityDate: "2025-01-01",
    cf: false,
  });
  try {
    const get = async (path) =>
      (await miniflare.dispatchFetch(`http://localhost${path}`)).json();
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
  } finally {
    await miniflare.dispose();
  }
});

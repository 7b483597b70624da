// Runs the files of docs/recipes/other-frameworks.md on the real frameworks.

import assert from "node:assert/strict";
import { once } from "node:events";
import http from "node:http";
import test from "node:test";
import { DatabaseError } from "@barback/kit";
import { status, t } from "elysia";
import next from "next";
import { DETAILS, outOfStock } from "./defined.ts";
import { listening } from "./http_table.mjs";

const PAGE = "./pages/docs/recipes/other-frameworks.md";
const host = "127.0.0.1";

function fail(name) {
  if (name === "stock") throw outOfStock();
  if (name === "database") throw new DatabaseError("PRIVATE");
  throw Object.assign(new Error("PRIVATE"), { status: 401, statusCode: 401 });
}

async function checkResponses(context, ask) {
  const log = context.mock.method(console, "error", () => {});
  const stock = await ask("/fail/stock");
  assert.deepEqual([stock.status, (await stock.json()).details], [
    409,
    DETAILS,
  ]);
  for (const path of ["/fail/database", "/fail/sdk"]) {
    const response = await ask(path);
    assert.deepEqual([response.status, (await response.json()).error], [
      500,
      "Internal Server Error",
    ]);
  }
  assert.equal(log.mock.callCount(), 2);
  assert.equal((await ask("/nowhere")).status, 404);
}

const post = (body) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body,
});

test("Oak", async (context) => {
  const { app } = await import(`${PAGE}/oak.ts`);
  app.use(async (ctx, next) => {
    ctx.response.headers.set("access-control-allow-origin", "*");
    ctx.response.headers.set("etag", "stale");
    const [, kind, name] = ctx.request.url.pathname.split("/");
    if (kind === "fail") fail(name);
    if (kind === "refuse") ctx.throw(403, "Staff only.");
    if (kind === "body") await ctx.request.body.json();
    await next();
  });
  const controller = new AbortController();
  context.after(() => controller.abort());
  const probe = await listening(http.createServer());
  await probe.close();
  app.listen({ hostname: host, port: probe.port, signal: controller.signal });
  await once(app, "listen");
  const ask = (path, init) =>
    fetch(`http://${host}:${probe.port}${path}`, init);

  await checkResponses(context, ask);
  const refused = await ask("/refuse");
  assert.deepEqual(
    [
      await refused.json(),
      ...["access-control-allow-origin", "etag"].map((it) =>
        refused.headers.get(it)
      ),
    ],
    [{ error: "Staff only." }, "*", null],
  );
  assert.equal((await ask("/refuse", { method: "HEAD" })).status, 403);
  assert.equal((await ask("/body", post("{"))).status, 400);
});

test("Elysia", async (context) => {
  const { app } = await import(`${PAGE}/elysia.ts`);
  const Body = t.Object({ a: t.String() });
  app.get("/fail/:name", ({ params }) => fail(params.name))
    .get("/tea", () => Promise.reject(status(418, "Tea")))
    .get("/row", () => ({ a: ["PRIVATE"] }), { response: Body })
    .post("/", () => 1, { body: Body });
  const ask = (path, init) =>
    app.handle(new Request(`http://localhost${path}`, init));
  await checkResponses(context, ask);
  const replies = await Promise.all([
    ask("/", post("{")),
    ask("/", post("{}")),
    ask("/tea"),
    ask("/row"),
  ]);
  assert.deepEqual(replies.map((it) => it.status), [400, 422, 418, 500]);
});

test("Next", async () => {
  const app = next({ dev: true, dir: PAGE, webpack: true, quiet: true });
  await app.prepare();
  const server = http.createServer(app.getRequestHandler()).listen(0, host);
  await once(server, "listening");
  const ask = (headers) =>
    fetch(`http://${host}:${server.address().port}/api`, {
      headers,
      redirect: "manual",
    });
  const moved = await ask({});
  assert.deepEqual([moved.status, moved.headers.get("location")], [
    307,
    "/login",
  ]);
  assert.equal(
    (await (await ask({ cookie: "a=b" })).json()).name,
    "NotFoundError",
  );
});

// Which statuses of other libraries' errors `strict` trusts.

import {
  deserializeError,
  serializeError,
  toProblemDetails,
  wrapError,
} from "@barback/kit/errors";
import {
  errorHandler,
  errorResponse,
  withErrorHandler,
} from "@barback/kit/middleware";
import { withErrorHandler as forExpress } from "@barback/kit/middleware/express";
import { assert, assertEquals } from "@std/assert";
import express from "express";
import express4 from "express-4";
import createError from "http-errors";
import { captureErrors } from "../support/console.ts";
import { listen } from "../support/servers.ts";
import { HONOS } from "../support/versions.ts";

const strict = { strict: true };
const bare = (statusCode, fields) =>
  Object.assign(new Error("Refused"), { statusCode, ...fields });
const upstream = () =>
  bare(401, { headers: { "set-cookie": "a=PRIVATE" }, requestId: "1" });
const revived = (error) => deserializeError(serializeError(error));

/** Each sets headers on its response, and then throws. */
const SERVERS = {
  async Express(headers, thrown) {
    await using server = await listen(
      express().use((_, response) => {
        response.set(headers);
        throw thrown;
      }).use(forExpress(strict)),
    );
    const response = await fetch(server.url);
    return new Response(await response.text(), response);
  },
  errorResponse: (headers, thrown) =>
    errorResponse(thrown, { headers: {} }, {
      ...strict,
      response: { headers },
    }),
};
for (const [version, Hono] of HONOS) {
  const route = (headers, thrown) => (c) => {
    for (const entry of Object.entries(headers)) c.header(...entry);
    throw thrown;
  };
  SERVERS[`errorHandler() on ${version}`] = (...args) =>
    new Hono().onError(errorHandler(strict)).get("/", route(...args))
      .request("/");
  SERVERS[`withErrorHandler() on ${version}`] = (...args) =>
    new Hono().use(withErrorHandler(strict)).get("/", route(...args))
      .request("/");
}

for (const [name, ask] of Object.entries(SERVERS)) {
  Deno.test(`${name} trusts a status that the pending response's header confirms`, async () => {
    using _ = captureErrors();
    const challenge = { "WWW-Authenticate": "Basic" };
    const wait = { "Retry-After": "5" };
    for (
      const [headers, thrown, status] of [
        [challenge, bare(401), 401],
        [wait, bare(429), 429],
        [wait, bare(401), 500],
        [challenge, bare(404), 500],
        [challenge, upstream(), 502],
        [{}, bare(401), 500],
        [{}, wrapError(bare(401))[0], 500],
      ]
    ) assertEquals((await ask(headers, thrown)).status, status);
    const refused = await ask(challenge, bare(401));
    assertEquals(refused.headers.get("www-authenticate"), "Basic");
    assertEquals(await refused.json(), { error: "Refused" });
  });
}

Deno.test("an inner handler's default challenge does not make an outer one trust the error", async () => {
  using _ = captureErrors();
  for (const [, Hono] of HONOS) {
    const app = new Hono().onError(errorHandler()).use(withErrorHandler(strict))
      .get("/", () => Promise.reject(bare(401)));
    assertEquals((await app.request("/")).status, 500);
  }
});

Deno.test("Express keeps a status that was set before the throw, hides the message, and logs", async () => {
  for (const create of [express, express4]) {
    using console = captureErrors();
    let thrown;
    await using server = await listen(
      create().use((_, response) => {
        response.status(404);
        throw thrown;
      }).use(forExpress(strict)),
    );
    const ask = async (error) => {
      thrown = error;
      const response = await fetch(server.url);
      return [response.status, (await response.json()).error];
    };
    assertEquals(await ask(new Error("PRIVATE")), [404, "Not Found"]);
    assertEquals(console.lines.length, 1);
    assertEquals(await ask(bare(401)), [404, "Not Found"]);
    assertEquals(await ask(createError(409, "Taken")), [409, "Taken"]);
    assertEquals(await ask(upstream()), [502, "Bad Gateway"]);
  }
});

Deno.test("under strict, the expose of http-errors does not expose an upstream error", async () => {
  using _ = captureErrors();
  const error = createError(502, upstream());
  const [wrapped] = wrapError(error);
  for (const thrown of [error, wrapped, revived(error), revived(wrapped)]) {
    const response = await errorResponse(thrown, { headers: {} }, strict);
    const sent = [response.status, ...response.headers, await response.text()];
    assertEquals(response.status, 502);
    assert(!/PRIVATE|Refused/.test(`${sent}`), `${sent}`);
  }
  const own = createError(429, "Slow down", { headers: {}, requestId: "1" });
  assertEquals(toProblemDetails(own, strict).detail, "Slow down");
});

Deno.test("an app's own class may have headers and a request id, in any order", () => {
  const all = { expose: true, headers: {}, requestId: "1" };
  for (
    const fields of [
      { status: 429, ...all },
      { statusCode: 429, status: 429, ...all },
      { requestId: "1", headers: {}, statusCode: 429, expose: true },
    ]
  ) {
    const own = Object.assign(new Error("Slow down"), fields);
    for (const thrown of [own, revived(own)]) {
      assertEquals(toProblemDetails(thrown, strict).detail, "Slow down");
    }
  }
  const last = {
    status: 429,
    statusCode: 429,
    headers: {},
    requestId: "1",
    expose: true,
  };
  const inherited = Object.assign(
    Object.create(createError(429, "Slow down")),
    last,
  );
  assertEquals(toProblemDetails(inherited, strict).detail, "Slow down");
  for (const status of ["status", "statusCode"]) {
    const ofSdk = Object.assign(new Error("PRIVATE"), {
      [status]: 429,
      headers: {},
      requestID: null,
    });
    const hidden = { ...ofSdk, expose: false };
    assertEquals(toProblemDetails(hidden, strict).status, 502);
    assertEquals(toProblemDetails(createError(ofSdk), strict).status, 502);
  }
});

Deno.test("toProblemDetails() with strict decides as a strict handler does", () => {
  const errors = [bare(401), upstream(), createError(404, "No shelf")];
  assertEquals(errors.map((it) => toProblemDetails(it, strict)), [
    { title: "Internal Server Error", status: 500 },
    { title: "Bad Gateway", status: 502 },
    {
      type: "about:blank",
      title: "Not Found",
      status: 404,
      detail: "No shelf",
    },
  ]);
  assertEquals(errors.map(toProblemDetails).map((it) => it.status), [
    401,
    401,
    404,
  ]);
});

// The options of a policy, and what is particular to honoErrors() and fastifyErrors().

import {
  ArgumentInvalidError,
  ConflictError,
  defineError,
  FileNotFoundError,
  NotFoundError,
} from "@barback/kit/errors";
import * as middleware from "@barback/kit/middleware";
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import express from "express";
import Fastify from "fastify";
import Fastify4 from "fastify-4";
import { streamSSE } from "hono/streaming";
import createError from "http-errors";
import { DatabaseSync } from "node:sqlite";
import { inspect } from "node:util";
import { z } from "zod";
import { captureErrors } from "../support/console.ts";
import { listen } from "../support/servers.ts";
import { defineHandler, Hono5, HONOS } from "../support/versions.ts";

const { expressErrors, fastifyErrors, honoErrors, throws, toErrorResponse } =
  middleware;
const failing = (thrown) => () => Promise.reject(thrown);

async function handle(thrown, policy, url = "http://localhost/") {
  const entries = [];
  const log = (entry) => entries.push(entry);
  const response = await toErrorResponse(thrown, new Request(url), {
    log,
    ...policy,
  });
  assertEquals(entries.length, 1);
  return {
    status: response.status,
    body: await response.json(),
    entry: entries[0],
  };
}

Deno.test("every handler takes one whole policy, and refuses a wrong one by name", () => {
  const noop = () => undefined;
  const policy = Object.freeze({
    mapError: [noop],
    log: noop,
    format: "problem",
    expose: noop,
    pass: noop,
    challenge: "Basic",
    relay: true,
    errorId: noop,
    onUndeclared: noop,
  });
  for (
    const name of [
      "hono",
      "express",
      "fastify",
      "nest",
      "fetch",
      "yoga",
      "apollo",
    ]
  ) {
    const create = (it) =>
      middleware[`${name}Errors`](...name === "fetch" ? [noop] : [], it);
    assert(create(policy));
    for (
      const [wrong, words] of [
        [{ strict: true }, "always strict"],
        [{ withError: noop }, "Use 'log'"],
        [{ mapErrors: noop }, "Did you mean 'mapError'?"],
        [{ mapError: [noop, undefined] }, "a list of functions"],
      ]
    ) assertThrows(() => create(wrong), ArgumentInvalidError, words);
  }
});

Deno.test("a missing thing is NOT_FOUND, unless the app has given a code", async () => {
  const Gone = defineError("GoneError", { status: 404, code: "ENOENT" });
  const errors = [
    new NotFoundError(),
    new FileNotFoundError(),
    new NotFoundError({ code: "NO_USER" }),
    new Gone(),
  ];
  const sent = await Promise.all(errors.map((it) => handle(it)));
  assertEquals(sent.map((it) => it.body.code), [
    "NOT_FOUND",
    "NOT_FOUND",
    "NO_USER",
    "ENOENT",
  ]);
  assertEquals(errors[0].code, "ENOENT");
});

Deno.test("mapDuplicateKey() gives a 409 that names nothing, and leaves a bug alone", async () => {
  using database = new DatabaseSync(":memory:");
  database.exec(
    "create table users (email text unique); insert into users values ('ada')",
  );
  const duplicate = assertThrows(() =>
    database.exec("insert into users values ('ada')")
  );
  const policy = { mapError: middleware.mapDuplicateKey };
  const { status, body, entry } = await handle(duplicate, policy);
  assertEquals([status, entry.level], [409, "info"]);
  assert(!/users|email|ada|SQLITE/.test(JSON.stringify(body)));
  assertMatch(entry.error.cause.message, /users\.email/);
  assertEquals((await handle(new TypeError("bug"), policy)).status, 500);
});

Deno.test("the log has the original, whatever a mapper returns", async () => {
  const shared = new ConflictError();
  for (const text of ["First", "Second"]) {
    const { entry } = await handle(new Error(text), { mapError: () => shared });
    assertEquals(entry.error.cause.message, text);
  }
  for (
    const [result, status, words] of [
      [Object.freeze(new ConflictError()), 409, /Conflict/],
      [new ConflictError({ cause: new Error("Other") }), 409, /Other/],
      [Promise.reject(new Error()), 500, /returned a promise/],
      [{ status: 409 }, 500, /must return an Error/],
    ]
  ) {
    result.catch?.(() => {});
    const sent = await handle(new Error("Original"), {
      mapError: () => result,
    });
    const text = JSON.stringify(sent.entry.error);
    assertEquals(sent.status, status);
    assertMatch(text, words);
    assertMatch(text, /Original/);
  }
});

Deno.test("an entry's error is a redacted Error for the console and for JSON, made when it is read", async () => {
  let reads = 0;
  const cause = Object.assign(new TypeError("Upstream said no"), {
    config: {
      url: "http://a/b",
      headers: { authorization: "Bearer SECRET-1" },
    },
  });
  const thrown = new NotFoundError({
    cause,
    data: {
      get id() {
        return ++reads;
      },
      token: "SECRET-2",
    },
  });
  const { entry } = await handle(thrown);
  assertEquals(reads, 0);
  const { error } = entry;
  assert(
    error instanceof Error && error.cause instanceof Error &&
      error === entry.error,
  );
  assertEquals([error.name, error.status, error.stack], [
    "NotFoundError",
    404,
    thrown.stack,
  ]);
  for (const value of [error, entry]) {
    for (
      const text of [JSON.stringify(value), inspect(value), Deno.inspect(value)]
    ) {
      assertMatch(
        text,
        /Resource not found[^]*policy_test[^]*Upstream said no/,
      );
      assert(!text.includes("SECRET"), text);
    }
  }
});

Deno.test("a path in the log keeps only plain words", async () => {
  const hidden = "[Redacted]";
  for (
    const [path, shown = path] of [
      ["/"],
      ["/api/v2/reset-password/robots.txt/userProfile/"],
      ["/verify/482913?code=1#a", `/verify/${hidden}`],
      [`/reset/${crypto.randomUUID()}`, `/reset/${hidden}`],
      ["/users/ada@example.com/x8Fk2L", `/users/${hidden}/${hidden}`],
      [
        "/a/kQzXwPbnRtLm/qwhdkzmxnv/abcdefabcdefabcdef",
        `/a${`/${hidden}`.repeat(3)}`,
      ],
    ]
  ) {
    const { entry } = await handle(new Error(), {}, `http://localhost${path}`);
    assertEquals(entry.request, { method: "GET", path: shown });
  }
});

Deno.test("on Express, a route in a router has its prefix, and a bug under a preset 404 is an error", async () => {
  const entries = [];
  const router = express.Router().get("/orders/:id", (_, response) => {
    response.status(404);
    throw new TypeError("bug");
  });
  await using server = await listen(
    express().use("/shops/:shop", router).use(
      expressErrors({ log: (it) => entries.push(it) }),
    ),
  );
  await (await fetch(`${server.url}/shops/81/orders/7`)).text();
  const [{ level, status, request }] = entries;
  assertEquals([level, status, request], ["error", 404, {
    method: "GET",
    route: "/shops/[Redacted]/orders/:id",
  }]);
});

for (const [version, Hono] of HONOS) {
  Deno.test(`${version}: one policy serves a route, an unknown path and a stream`, async () => {
    const logged = [];
    const undeclared = [];
    const errors = honoErrors({
      format: "problem",
      mapError: (it) =>
        it instanceof RangeError ? new ConflictError() : undefined,
      onUndeclared: (it) => undeclared.push(it.name),
      async log({ status, request }, c) {
        await new Promise((resolve) => setTimeout(resolve));
        logged.push([status, request.route ?? request.path, c.req.path]);
      },
    });
    const fail = failing(new RangeError("PRIVATE"));
    const shop = new Hono().use(throws({ NotFoundError }))
      .get("/items/:id", fail)
      .get("/events", (c) => streamSSE(c, errors.stream(c, fail)));
    const app = new Hono().onError(errors).notFound(errors.notFound).route(
      "/shop",
      shop,
    );
    const texts = [];
    for (const path of ["/shop/items/7", "/shop/events", "/shop/7"]) {
      texts.push(await (await app.request(path)).text());
    }
    assertEquals(JSON.parse(texts[0]).detail, "Conflict");
    assertEquals(texts[1], `event: error\ndata: ${texts[0]}\n\n`);
    assertEquals(JSON.parse(texts[2]).code, "NOT_FOUND");
    assertEquals(logged, [
      [409, "/shop/items/:id", "/shop/items/7"],
      [409, "/shop/events", "/shop/events"],
      [404, "/shop/[Redacted]", "/shop/7"],
    ]);
    assertEquals(undeclared, ["ConflictError", "ConflictError"]);
  });

  Deno.test(`${version}: an error that middleware throws again is logged once`, async () => {
    const entries = [];
    const app = new Hono().onError(
      honoErrors({ log: (it) => entries.push(it) }),
    )
      .use(async (c, next) => {
        await next();
        throw c.error;
      }).get("/", failing(new Error()));
    const { errorId } = await (await app.request("/")).json();
    assertEquals(entries.map((it) => it.errorId), [errorId]);
  });
}

Deno.test("Hono 5: a client keeps the issues of defineHandler()", async () => {
  const route = defineHandler({ query: z.object({ q: z.string("Required") }) })(
    () => ({}),
  );
  const response = await new Hono5().onError(honoErrors()).get("/", route)
    .request("/");
  assertEquals([response.status, (await response.json()).errors], [400, [{
    detail: "Required",
    pointer: "#/q",
  }]]);
});

Deno.test("Fastify: a client gets the default body, whatever the route's schema, and the issues", async () => {
  const response = {
    "4xx": { type: "object", properties: { other: { type: "string" } } },
  };
  const querystring = { type: "object", required: ["password_confirmation"] };
  const create = (schema) =>
    Fastify().get("/valid", { schema: { ...schema, querystring } }, () => 1)
      .post("/body", () => 1)
      .get(
        "/own",
        { schema },
        failing(createError(422, "Too odd", { code: "ODD" })),
      );
  const entries = [];
  const ours = create({ response }).setErrorHandler(
    fastifyErrors({ log: (it) => entries.push(it) }),
  );
  const theirs = create({});
  const issues = [];
  for (
    const request of ["/valid", "/own", {
      method: "POST",
      url: "/body",
      body: "a",
      headers: { "content-type": "a/b" },
    }]
  ) {
    const { errors, ...body } = (await ours.inject(request)).json();
    assertEquals(body, (await theirs.inject(request)).json());
    issues.push(errors);
  }
  const detail = "must have required property 'password_confirmation'";
  assertEquals(issues[0], [{ detail, pointer: "#/password_confirmation" }]);
  assertEquals(entries[0].error.message, `querystring ${detail}`);
  assertEquals(entries[0].error.data.issues, issues[0]);
});

Deno.test("Fastify: the default log is request.log, and the console stays quiet", async () => {
  using console = captureErrors();
  const lines = [];
  const stream = { write: (line) => lines.push(JSON.parse(line)) };
  const bug = Object.assign(new RangeError("No shelf"), {
    status: 401,
    shopKey: "SECRET",
  });
  const app = Fastify({ logger: { level: "error", stream } }).setErrorHandler(
    fastifyErrors(),
  )
    .get("/:id", failing(bug));
  const { errorId, message } = (await app.inject("/7")).json();
  const [{ err, hint, ...line }] = lines;
  assertEquals([lines.length, console.lines, message], [
    1,
    [],
    "Internal Server Error",
  ]);
  assertEquals([line.errorId, line.reqId, line.msg], [
    errorId,
    "req-1",
    `[errorId ${errorId}] GET /:id: No shelf`,
  ]);
  assertEquals([err.type, err.stack, err.shopKey], [
    "RangeError",
    bug.stack,
    "[Redacted]",
  ]);
  assertMatch(hint, /status 401, which was not trusted/);
});

for (
  const [version, create] of Object.entries({
    "Fastify 4": Fastify4,
    "Fastify 5": Fastify,
  })
) {
  const quiet = (policy) =>
    create().setErrorHandler(fastifyErrors({ log() {}, ...policy }));

  Deno.test(`${version}: an onSend hook that keeps failing shows the client nothing`, async () => {
    const app = quiet().addHook("onSend", failing(new Error("PRIVATE")))
      .get("/", (_, reply) => reply.header("x-a", "b").send({}));
    const { statusCode, headers, body } = await app.inject("/");
    assertEquals([statusCode, `${headers["x-a"]}`], [500, "b"]);
    assertMatch(body, /"message":"Internal Server Error","errorId"/);
  });

  Deno.test(`${version}: bad JSON and an app's own validator give a 400, and the app's own SyntaxError a 500`, async () => {
    const validatorCompiler = () => () => ({
      error: Object.assign(new Error("Too odd"), { code: "ODD" }),
    });
    const app = quiet().post(
      "/",
      failing(Object.assign(new SyntaxError("PRIVATE"), { statusCode: 400 })),
    )
      .post("/valid", { schema: { body: {} }, validatorCompiler }, () => 1);
    const statuses = [];
    for (
      const [url, body] of [["/", "{a"], ["/", '{"__proto__":{}}'], [
        "/valid",
        "{}",
      ], ["/", "{}"]]
    ) {
      const headers = { "content-type": "application/json" };
      statuses.push(
        (await app.inject({ method: "POST", url, body, headers })).statusCode,
      );
    }
    assertEquals(statuses, [400, 400, 400, 500]);
  });

  Deno.test(`${version}: a passed value that is no Error is not a 200`, async () => {
    const app = quiet({ pass: () => true }).get("/", failing({ a: 1 }));
    assertEquals((await app.inject("/")).statusCode, 500);
  });
}

Deno.test("a shared error has its own request's cause, however late the log reads it", async () => {
  const shared = new ConflictError();
  const [first] = await Promise.all(
    ["First", "Second"].map((it) =>
      handle(new Error(it), { mapError: () => shared })
    ),
  );
  assertEquals(first.entry.error.cause.message, "First");
});

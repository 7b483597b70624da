// The handlers for Node's frameworks. This runs on the oldest and the latest version of each.

import assert from "node:assert/strict";
import http2 from "node:http2";
import { text } from "node:stream/consumers";
import test from "node:test";
import { NotFoundError } from "@barback/kit/errors";
import { fastifyErrors, nestErrors } from "@barback/kit/middleware";
import * as nest from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import {
  ClientProxyFactory,
  MessagePattern,
  RpcException,
} from "@nestjs/microservices";
import express from "express";
import Fastify from "fastify";
import { firstValueFrom } from "rxjs";
import { listening, rowsFor } from "./http_table.mjs";
import { captureLog } from "./loopback.mjs";
import { ADAPTERS, decorate, nestServer, startNest } from "./nest_servers.mjs";
import { expressServer, fastifyServer } from "./node_servers.mjs";

const SERVERS = {
  "Express": expressServer(express),
  "Fastify": fastifyServer(Fastify),
  "NestJS on Express": nestServer("Express"),
  "NestJS on Fastify": nestServer("Fastify"),
};
for (const [name, server] of Object.entries(SERVERS)) {
  for (const [title, row] of rowsFor(server)) test(`${name}: ${title}`, row);
}

const throwing = (thrown) => () => {
  throw thrown;
};

for (const adapter of Object.keys(ADAPTERS)) {
  const ask = async (app, path = "/items/1", init) => {
    const { port, close } = await startNest(adapter, app);
    try {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
      return [response.status, await response.json()];
    } finally {
      await close();
    }
  };

  test(`NestJS on ${adapter}: an HttpException below 500 gets the response of NestJS's own filter`, async (t) => {
    const log = captureLog(t);
    const post = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: "{",
    };
    for (
      const [thrown, path, init] of [
        [new nest.NotFoundException()],
        [new nest.BadRequestException(["a", "b"])],
        [
          new nest.UnprocessableEntityException({
            status: 422,
            errors: { email: "taken" },
          }),
        ],
        [
          new nest.ConflictException({
            status: 409,
            headers: {},
            at: new Date(0),
          }),
        ],
        [new nest.HttpException("Slow down", 429)],
        [new nest.HttpException({ queued: true }, 202)],
        [
          new (class extends nest.NotFoundException {
            getStatus = () => 409;
          })(),
        ],
        [null, "/nowhere"],
        [null, "/items/1", post],
      ]
    ) {
      const route = throwing(thrown);
      assert.deepEqual(
        await ask({ policy: {}, route }, path, init),
        await ask({ route }, path, init),
      );
    }
    assert.deepEqual(log, []);
  });

  test(`NestJS on ${adapter}: an error in an exception's body is reduced to its message`, async () => {
    const failure = Object.assign(new Error("Request failed"), {
      status: 401,
      headers: { date: "now" },
      config: {
        url: "http://a/",
        headers: { authorization: "Bearer SECRET-1" },
      },
      toJSON() {
        return { ...this };
      },
    });
    for (
      const [body, sent] of [
        [failure, { statusCode: 400, message: "Request failed" }],
        [{ a: 1, why: [{ failure }] }, {
          a: 1,
          why: [{ failure: "Request failed" }],
        }],
      ]
    ) {
      const route = throwing(new nest.BadRequestException(body));
      assert.deepEqual(await ask({ policy: {}, route }), [400, sent]);
    }
  });

  test(`NestJS on ${adapter}: a 5xx is hidden unless pass claims it, and a bug has NestJS's body`, async () => {
    const policy = { log() {}, errorId: () => "id" };
    const down = throwing(
      new nest.ServiceUnavailableException({ database: "down" }),
    );
    assert.deepEqual(await ask({ policy, route: down }), [503, {
      statusCode: 503,
      message: "Service Unavailable",
      errorId: "id",
    }]);
    assert.deepEqual(await ask({ policy: { pass: () => true }, route: down }), [
      503,
      { database: "down" },
    ]);
    const route = throwing(new Error("PRIVATE"));
    const [, body] = await ask({ route });
    assert.deepEqual(await ask({ policy, route }), [500, {
      ...body,
      errorId: "id",
    }]);
  });

  test(`NestJS on ${adapter}: the log has an exception with an impossible status, and no unknown URL`, async () => {
    const entries = [];
    const policy = {
      log: ({ level, error }) => entries.push(`${level} ${error.message}`),
    };
    await ask({
      policy,
      route: throwing(new nest.HttpException("Unavailable", 14)),
    });
    await ask({ policy }, "/verify/482913?a=b");
    assert.deepEqual(entries, [
      "error Unavailable",
      "info Cannot GET /verify/[Redacted]",
    ]);
  });

  test(`NestJS on ${adapter}: a middleware's error is sent, and the route does not run`, async () => {
    const app = {
      policy: {},
      middleware: throwing(new NotFoundError()),
      route: assert.fail,
    };
    assert.deepEqual(await ask(app), [404, {
      statusCode: 404,
      code: "NOT_FOUND",
      error: "Not Found",
      message: "Resource not found.",
      name: "NotFoundError",
    }]);
  });
}

test("NestJS on Fastify: a route that has hijacked its reply gets a response", async (t) => {
  const route = ({ response }) => {
    response.hijack();
    throw new NotFoundError();
  };
  const { port, close } = await startNest("Fastify", { policy: {}, route });
  t.after(close);
  assert.equal((await fetch(`http://127.0.0.1:${port}/items/1`)).status, 404);
});

test("Fastify on HTTP/2: a response that fails half-way is reset", async (t) => {
  const app = Fastify({ http2: true }).setErrorHandler(
    fastifyErrors({ log() {} }),
  );
  app.get("/", (_, reply) => {
    reply.raw.write("half");
    throw new Error();
  });
  const session = http2.connect(
    await app.listen({ host: "127.0.0.1", port: 0 }),
  );
  t.after(() => (session.destroy(), app.close()));
  await assert.rejects(
    text(session.request({ ":path": "/" })),
    /NGHTTP2_INTERNAL_ERROR/,
  );
});

test("NestJS: a microservice's errors reach its client as before, and a bug reaches log", async (t) => {
  class Jobs {
    run(kind) {
      throw kind === "own"
        ? new RpcException("No such job")
        : new Error("PRIVATE");
    }
  }
  decorate(Jobs, "run", MessagePattern("run"));
  nest.Controller()(Jobs);
  class App {}
  nest.Module({ controllers: [Jobs] })(App);

  const entries = [];
  const options = { host: "127.0.0.1", port: await freePort() };
  const app = await NestFactory.createMicroservice(App, {
    options,
    logger: false,
  });
  await app.useGlobalFilters(
    nestErrors({ log: (it) => entries.push(it.error.message) }),
  ).listen();
  const client = ClientProxyFactory.create({ options });
  t.after(() => Promise.all([client.close(), app.close()]));
  const failureOf = (kind) =>
    firstValueFrom(client.send("run", kind)).then(
      assert.fail,
      (it) => it.message,
    );
  assert.deepEqual([await failureOf("bug"), await failureOf("own"), entries], [
    "Internal server error",
    "No such job",
    ["PRIVATE"],
  ]);
});

async function freePort() {
  const { port, close } = await listening(express());
  await close();
  return port;
}

// @barback/kit/client reads the bodies that real frameworks and validators send.

import assert from "node:assert/strict";
import test from "node:test";
import { matchError, resultOf } from "@barback/kit/client";
import * as errors from "@barback/kit/errors";
import { fastifyErrors, nestErrors } from "@barback/kit/middleware";
import { sValidator } from "@hono/standard-validator";
import { zValidator } from "@hono/zod-validator";
import { Controller, Module, Post, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { IsString } from "class-validator";
import Fastify from "fastify";
import { Hono } from "hono";
import { defineHandler } from "hono/handler";
import { z } from "zod";
import * as z3 from "zod/v3";

const host = "127.0.0.1";
const POST = {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: '{ "tags": [{}] }',
};

async function factsOf(call) {
  const { message, issues } = (await resultOf(call)).error;
  return [message, issues];
}

const Tags = (z) => z.object({ tags: z.array(z.string({ message: "No" })) });
const LISTED = "Validation failed; tags.0: No.";
for (
  const [name, handler, message] of [
    ["zValidator on Zod 4", zValidator("json", Tags(z)), LISTED],
    ["zValidator on Zod 3", zValidator("json", Tags(z3)), LISTED],
    ["sValidator", sValidator("json", Tags(z)), LISTED],
    [
      "defineHandler",
      defineHandler({ json: Tags(z) })(() => {}),
      "Validation failed",
    ],
  ]
) {
  test(`Hono's ${name}`, async () => {
    const app = new Hono().post("/", handler);
    assert.deepEqual(await factsOf(app.request("/", POST)), [
      message,
      [{ message: "No", path: ["tags", "0"] }],
    ]);
  });
}

const StockError = errors.defineError("StockError", {
  status: 409,
  details: errors.shape({ left: true }),
});
const SoldOutError = errors.defineError("SoldOutError", {
  extends: StockError,
  message: "Sold out.",
});
function soldOut() {
  throw new SoldOutError({ left: 0 });
}

async function checkSoldOut(url) {
  for (const client of [{ matchError, resultOf }, errors]) {
    const { error } = await client.resultOf(fetch(`${url}/order`, POST));
    const seen = client.matchError(error, {
      StockError: ({ message, details }) => [message, details],
      otherwise: () => [],
    });
    assert.deepEqual(seen, ["Sold out.", { left: 0 }]);
  }
}

for (const isOurs of [false, true]) {
  const whose = isOurs ? "with our handler" : "alone";

  test(`Fastify ${whose}`, async (t) => {
    const app = Fastify();
    t.after(() => app.close());
    if (isOurs) app.setErrorHandler(fastifyErrors());
    const tags = { type: "array", items: { type: "string" } };
    const body = { type: "object", properties: { tags } };
    app.post("/", { schema: { body } }, () => "").post("/order", soldOut);
    const url = await app.listen({ host, port: 0 });

    assert.deepEqual(await factsOf(fetch(url, POST)), [
      "body/tags/0 must be string",
      [{ message: "must be string", path: ["tags", "0"] }],
    ]);
    if (isOurs) await checkSoldOut(url);
  });

  test(`NestJS ${whose}`, async (t) => {
    class User {}
    for (const key of ["name", "town"]) IsString()(User.prototype, key);
    class Routes {
      sign() {
        return new ValidationPipe().transform({}, {
          type: "body",
          metatype: User,
        });
      }
      order() {
        soldOut();
      }
    }
    const methods = Object.getOwnPropertyDescriptors(Routes.prototype);
    for (const key of ["sign", "order"]) {
      Post(key)(Routes.prototype, key, methods[key]);
    }
    Controller()(Routes);
    class App {}
    Module({ controllers: [Routes] })(App);
    const app = await NestFactory.create(App, { logger: false });
    t.after(() => app.close());
    if (isOurs) app.useGlobalFilters(nestErrors());
    await app.listen(0, host);
    const url = await app.getUrl();

    const messages = ["name must be a string", "town must be a string"];
    assert.deepEqual(await factsOf(fetch(`${url}/sign`, POST)), [
      messages.join("; "),
      messages.map((message) => ({ message, path: [] })),
    ]);
    if (isOurs) await checkSoldOut(url);
  });
}

// Runs the recipes for Sentry and for Fastify's OpenAPI, and gives an entry's error to real loggers.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import process from "node:process";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { Writable } from "node:stream";
import test from "node:test";
import { createGunzip } from "node:zlib";
import { ConflictError } from "@barback/kit/errors";
import { toErrorResponse } from "@barback/kit/middleware";
import Ajv from "ajv/dist/2020.js";
import { pino } from "pino";
import winston from "winston";
import { listen } from "./loopback.mjs";

const PAGES = "./pages/docs/recipes";

/** The error events that a sink on loopback gets from sentry_app.mjs. */
async function sentryEventsOf(...setUp) {
  const items = [];
  const port = await listen(async (request, response) => {
    const isZipped = request.headers["content-encoding"] === "gzip";
    const envelope = await text(
      isZipped ? request.pipe(createGunzip()) : request,
    );
    items.push(
      ...envelope.split("\n").filter(Boolean).map((it) => JSON.parse(it)),
    );
    response.end("{}");
  });
  const env = {
    ...process.env,
    SENTRY_DSN: `http://dummy@127.0.0.1:${port}/1`,
  };
  await promisify(execFile)(process.execPath, ["sentry_app.mjs", ...setUp], {
    env,
  });
  return items.filter((it) => it.exception);
}

test("Sentry gets only redacted 5xx, and its own hooks would send raw errors", async () => {
  const events = await sentryEventsOf(`${PAGES}/logging.md/sentry.ts`);
  assert.equal(events.length, 3);
  for (const { exception: { values }, tags } of events) {
    assert.deepEqual(values.map((it) => it.type), ["TypeError", "RangeError"]);
    assert.match(values[0].value, /^Cannot reach postgres:.*@db/);
    assert.ok(values[1].stacktrace.frames.length > 0);
    assert.match(tags.errorId, /^[\da-f-]{36}$/);
  }
  assert.doesNotMatch(JSON.stringify(events), /HUNTER/);
  assert.match(JSON.stringify(await sentryEventsOf()), /HUNTER/);
});

test("Fastify's document describes the bodies that are sent", async () => {
  const { app } = await import(`${PAGES}/fastify-openapi.md/app.ts`);
  const { responses } = app.swagger().paths["/orders/{sku}"].post;
  for (const sku of ["jigger", "spoon"]) {
    const response = await app.inject().post(`/orders/${sku}`);
    const { schema } =
      responses[response.statusCode].content["application/json"];
    const closed = { ...schema, additionalProperties: false };
    assert.ok(
      new Ajv({ strict: false }).validate(closed, response.json()),
      response.body,
    );
    assert.ok(schema.required.includes("message"));
  }
});

test("pino and winston take an entry's error as it is", async () => {
  const lines = [];
  const stream = new Writable({
    write: (line, _, done) => done(void lines.push(`${line}`)),
  });
  const viaPino = pino(stream);
  const viaWinston = winston.createLogger({
    transports: new winston.transports.Stream({ stream }),
  });
  const calls = [
    (error) => viaPino.error(error),
    (error) => viaPino.error({ error }),
    (error) => viaWinston.error(error),
    (error) => viaWinston.error("Failed", { error }),
  ];
  for (const call of calls) {
    const thrown = new ConflictError("Taken.", { token: "HUNTER2" });
    await toErrorResponse(thrown, { headers: {} }, {
      log: ({ error }) => call(error),
    });
  }
  assert.equal(lines.length, calls.length);
  for (const line of lines) {
    assert.match(line, /Taken\..*recipes\.mjs/);
    assert.match(line, /"level":/);
    assert.doesNotMatch(line, /HUNTER/);
  }
});

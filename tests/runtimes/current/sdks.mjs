// What real libraries throw. Each SDK calls a server on loopback, with a dummy key.

import assert from "node:assert/strict";
import net from "node:net";
import test from "node:test";
import { format } from "node:util";
import { createOpenAI } from "@ai-sdk/openai";
import {
  deserializeError,
  errorResponse,
  mapErrorToHttpStatus,
  serializeError,
  ValidationError,
  wrapError,
} from "@barback/kit";
import { withErrorHandler } from "@barback/kit/middleware/express";
import { PGlite } from "@electric-sql/pglite";
import { GoogleGenAI } from "@google/genai";
import { GoTrueClient } from "@supabase/auth-js";
import { generateText } from "ai";
import axios from "axios";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/pglite";
import express from "express";
import createError from "http-errors";
import ky from "ky";
import mongoose from "mongoose";
import multer from "multer";
import OpenAI from "openai";
import Stripe from "stripe";
import { failureOf, listen } from "./loopback.mjs";

const port = await listen((_, response) => {
  response.sendDate = false;
  response.writeHead(401, { "content-type": "application/json" });
  response.end(
    '{ "error": { "message": "key UPSTREAM is wrong" }, "msg": "key UPSTREAM is wrong" }',
  );
});
const url = `http://127.0.0.1:${port}`;
const apiKey = "PRIVATE";
const revived = (error) => deserializeError(serializeError(error));

async function answerTo(t, thrown, options) {
  const log = t.mock.method(console, "error", () => {});
  const response = await errorResponse(thrown, { headers: {} }, options);
  const logged = log.mock.calls.map((it) => format(...it.arguments)).join("\n");
  log.mock.restore();
  return { status: response.status, text: await response.text(), logged };
}

const SDKS = {
  "the AI SDK": [
    502,
    () =>
      generateText({
        model: createOpenAI({ baseURL: url, apiKey })("m"),
        prompt: "a",
      }),
  ],
  "OpenAI": [502, () => new OpenAI({ baseURL: url, apiKey }).models.list()],
  "Stripe": [
    502,
    () =>
      new Stripe(apiKey, {
        host: "127.0.0.1",
        port,
        protocol: "http",
        telemetry: false,
      }).customers.list(),
  ],
  "@google/genai": [
    500,
    () =>
      new GoogleGenAI({ apiKey, httpOptions: { baseUrl: url } }).models
        .generateContent({ model: "m", contents: "a" }),
  ],
  "Supabase": [500, async () => {
    throw (await new GoTrueClient({ url, autoRefreshToken: false }).getUser(
      apiKey,
    )).error;
  }],
  "axios": [
    502,
    () =>
      axios.post(url, { password: apiKey }, {
        proxy: false,
        headers: { authorization: `Bearer ${apiKey}` },
      }),
  ],
  "ky": [
    502,
    () => ky(url, { headers: { authorization: `Bearer ${apiKey}` } }),
  ],
};

for (const [name, [expected, call]] of Object.entries(SDKS)) {
  test(`under strict, the 401 of ${name} is a ${expected}, logged without the key`, async (t) => {
    const error = await failureOf(call());
    const [wrapped] = wrapError(error);
    for (const thrown of [error, wrapped, revived(error), revived(wrapped)]) {
      const { status, text, logged } = await answerTo(t, thrown, {
        strict: true,
      });
      assert.equal(status, expected);
      assert.doesNotMatch(text, /UPSTREAM/);
      assert.match(logged, /Error[^]*\n +at /);
      assert.match(logged, /\b401\b/);
      // axios leaves the response out of its `toJSON()`, which a revived error comes from.
      if (name !== "axios" || thrown === error || thrown === wrapped) {
        assert.match(logged, /key UPSTREAM is wrong/);
      }
      assert.doesNotMatch(logged, /PRIVATE/);
    }
    if (expected === 502) {
      assert.doesNotMatch((await answerTo(t, error)).text, /UPSTREAM/);
    }
  });
}

test("an error of http-errors is still made for a client once it is revived", async (t) => {
  const { status, text } = await answerTo(
    t,
    revived(createError(404, "No shelf")),
    { strict: true },
  );
  assert.deepEqual([status, text], [404, '{"error":"No shelf"}']);
});

test("Drizzle's values are hidden, and its SQL is kept", async (t) => {
  const db = drizzle(new PGlite());
  const error = await failureOf(
    db.execute(sql`insert into nowhere values (${"PRIVATE\nPRIVATE"})`),
  );
  await db.$client.close();
  for (
    const text of [
      JSON.stringify(serializeError(error)),
      (await answerTo(t, error)).logged,
    ]
  ) {
    assert.match(text, /insert into nowhere[^]*drizzle-orm/);
    assert.doesNotMatch(text, /PRIVATE/);
  }
});

test("Mongoose's ValidationError is a 500, and wrapError() converts it without the value", async (t) => {
  const User = mongoose.model("User", {
    age: Number,
    role: { type: String, enum: ["a"] },
    home: { city: { type: String, required: true } },
  });
  const error = await failureOf(
    new User({ age: "PRIVATE", role: "PRIVATE" }).validate(),
  );
  mapErrorToHttpStatus(ValidationError, 400);
  assert.equal((await answerTo(t, error)).status, 500);
  mapErrorToHttpStatus();
  const { text } = await answerTo(t, wrapError(error)[0], { strict: true });
  assert.doesNotMatch(text, /PRIVATE/);
  assert.deepEqual(JSON.parse(text).errors.map(Object.values).sort(), [
    ["Expected Number", "#/age"],
    ["Fails the rule 'enum'", "#/role"],
    ["Required", "#/home/city"],
  ]);
});

test("multer's rejections and an abandoned upload are client errors", async () => {
  let begin, end;
  const begun = (_, __, next) => {
    begin?.();
    next();
  };
  const port = await listen(
    express()
      .post("/file", begun, multer({ limits: { fileSize: 4 } }).single("file"))
      .post("/json", begun, express.json())
      .use(
        withErrorHandler({
          strict: true,
          withError: (_, __, { status }) => end?.(status),
        }),
      ),
  );
  for (const [field, status] of [["file", 413], ["other", 400]]) {
    const body = new FormData();
    body.set(field, new Blob(["too large"]));
    assert.equal(
      (await fetch(`http://127.0.0.1:${port}/file`, { method: "POST", body }))
        .status,
      status,
    );
  }
  for (
    const [path, type] of [["file", "multipart/form-data; boundary=a"], [
      "json",
      "application/json",
    ]]
  ) {
    const [started, ended] = [
      new Promise((it) => begin = it),
      new Promise((it) => end = it),
    ];
    const socket = net.connect(port, "127.0.0.1");
    socket.write(
      `POST /${path} HTTP/1.1\r\nhost: a\r\ncontent-type: ${type}\r\ncontent-length: 99\r\n\r\n-`,
    );
    await started;
    socket.destroy();
    assert.equal(await ended, 499);
  }
});

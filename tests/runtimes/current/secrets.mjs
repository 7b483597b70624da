// What the strict log shows of real clients' errors. Each calls a server on loopback.

import assert from "node:assert/strict";
import test from "node:test";
import { createOpenAI } from "@ai-sdk/openai";
import { RESTDataSource } from "@apollo/datasource-rest";
import { ApolloServer } from "@apollo/server";
import {
  errorFromResponse,
  errorResponse,
  graphqlErrorHandler,
  yogaErrorHandler,
} from "@barback/kit";
import { request as octokit } from "@octokit/request";
import { generateText } from "ai";
import axios from "axios";
import got from "got";
import { request as graphqlRequest } from "graphql-request";
import { createSchema, createYoga } from "graphql-yoga";
import createError from "http-errors";
import ky from "ky";
import OpenAI from "openai";
import Stripe from "stripe";
import superagent from "superagent";
import { captureLog, failureOf, listen } from "./loopback.mjs";
import { testEntries } from "./strict_log.mjs";

const KEY = "PRIVATE7k2Qx9";
const port = await listen((request, response) => {
  request.resume().on("end", () => {
    response.writeHead(401, {
      "content-type": "application/json",
      "set-cookie": "sid=PRIVATEcookie",
    });
    const sent = request.headers["x-shop"] ?? request.headers.authorization;
    response.end(
      JSON.stringify({ error: { message: `No access for ${sent}` } }),
    );
  });
});
const host = `127.0.0.1:${port}`;
const base = `http://${host}`;
const url = `${base}/hooks/42/PRIVATE8hW3mZ?who=PRIVATEquery`;
const headers = { "x-shop": KEY };
const json = { card: "PRIVATEcard" };
const stripe = new Stripe(KEY, {
  host: "127.0.0.1",
  port,
  protocol: "http",
  telemetry: false,
});

class Shop extends RESTDataSource {
  order() {
    return this.post(`${base}/hooks/42?who=PRIVATEquery`, {
      body: json,
      headers: { authorization: `Bearer ${KEY}` },
    });
  }
}

const WHOLE = ["POST", `${host}/hooks/42/`, "401", "No access for", "x-shop"];

/** Each call, and what its entry must show. */
const CALLS = {
  axios: [
    () => axios.post(url, json, { headers, proxy: false }),
    ...WHOLE,
    "card",
  ],
  got: [
    () => got.post(url, { json, headers, retry: { limit: 0 } }),
    ...WHOLE,
    "card",
  ],
  ky: [() => ky.post(url, { json, headers }), ...WHOLE],
  superagent: [
    () => superagent.post(url).set(headers).send(json),
    ...WHOLE,
    "card",
  ],
  Octokit: [
    () => octokit(`POST ${url}`, { headers, data: json }),
    ...WHOLE,
    "card",
  ],
  "graphql-request": [
    () =>
      graphqlRequest(url, "query ($card: ID) { a }", json, {
        authorization: `Bearer ${KEY}`,
      }),
    "401",
    "No access for",
  ],
  RESTDataSource: [
    () => new Shop().order(),
    `${host}/hooks/42`,
    "401",
    "No access for",
  ],
  OpenAI: [
    () => new OpenAI({ baseURL: base, apiKey: KEY }).models.list(),
    "401",
    "No access for",
  ],
  "the AI SDK": [
    () =>
      generateText({
        model: createOpenAI({ baseURL: base, apiKey: KEY })("m"),
        prompt: "PRIVATE prompt",
      }),
    host,
    "401",
    "No access for",
  ],
  Stripe: [() => stripe.customers.list(), "401", "No access for"],
  "Stripe's webhook": [
    () =>
      stripe.webhooks.constructEventAsync(
        JSON.stringify(json),
        "t=1,v1=PRIVATEsignature",
        KEY,
      ),
    "No signatures found",
    "payload",
  ],
  "errorFromResponse()": [
    async () => {
      throw await errorFromResponse(
        await fetch(url, { headers: { authorization: `Bearer ${KEY}` } }),
      );
    },
    `${host}/hooks/42/`,
    "No access for",
  ],
  "fetch with a token for a user": [
    () => fetch(`http://${KEY}@${host}/a`),
    `@${host}/a`,
  ],
  "axios with no server": [
    () =>
      axios.get("http://127.0.0.1:1/a", {
        proxy: false,
        auth: { username: "app", password: KEY },
        params: json,
      }),
    "GET",
    "127.0.0.1:1/a",
    "ECONNREFUSED",
  ],
};

testEntries(CALLS);

test("a failed upload is logged with its length, in either mode", async (t) => {
  const log = captureLog(t);
  const error = await failureOf(
    octokit(`POST ${base}`, { data: new Uint8Array(5e6) }),
  );
  for (const strict of [true, false]) {
    await errorResponse(error, { headers: {} }, { strict });
    assert.match(log.at(-1), /\[Uint8Array, 5000000 bytes\]/);
  }
});

test("createError() around an SDK's 401 sends nothing of it", async (t) => {
  captureLog(t);
  for (const name of ["Stripe", "OpenAI"]) {
    const error = createError(502, await failureOf(CALLS[name][0]()));
    const response = await errorResponse(error, { headers: {} }, {
      strict: true,
    });
    assert.deepEqual(
      [
        response.status,
        response.headers.get("set-cookie"),
        (await response.json()).error,
      ],
      [502, null, "Bad Gateway"],
    );
  }
});

test("a RESTDataSource's failure is masked and logged on Yoga and Apollo Server", async (t) => {
  const log = captureLog(t);
  const api = {
    typeDefs: "type Query { order: ID }",
    resolvers: { Query: { order: () => new Shop().order() } },
  };
  for (const strict of [true, false]) {
    const yoga = createYoga({
      schema: createSchema(api),
      logging: "warn",
      plugins: [yogaErrorHandler({ strict })],
    });
    const apollo = new ApolloServer({
      ...api,
      formatError: graphqlErrorHandler({ strict }),
    });
    const texts = [
      await (await yoga.fetch("http://localhost/graphql?query={order}")).text(),
      JSON.stringify(
        (await apollo.executeOperation({ query: "{ order }" })).body,
      ),
    ];
    await apollo.stop();
    for (const text of texts) {
      assert.match(text, strict ? /BAD_GATEWAY/ : /INTERNAL_SERVER_ERROR/);
      assert.doesNotMatch(text, /PRIVATE|hooks/);
    }
  }
  assert.equal(log.length, 4);
  for (const entry of log.slice(0, 2)) {
    assert.match(entry, /401: Unauthorized[^]*No access for/);
    assert.doesNotMatch(entry, /PRIVATE/);
  }
});

// A 4xx of real middleware is still that 4xx under strict.

import assert from "node:assert/strict";
import test from "node:test";
import { errorResponse } from "@barback/kit/middleware";
import { withErrorHandler } from "@barback/kit/middleware/express";
import basicAuth from "@fastify/basic-auth";
import rateLimit from "@fastify/rate-limit";
import { ValidationPipe } from "@nestjs/common";
import { IsEmail } from "class-validator";
import { Elysia, fileType, NotFoundError, t as Type } from "elysia";
import express from "express";
import { expressjwt } from "express-jwt";
import { auth, requiredScopes } from "express-oauth2-jwt-bearer";
import * as OpenApiValidator from "express-openapi-validator";
import Fastify from "fastify";
import multer from "multer";
import passport from "passport";
import { ExtractJwt, Strategy } from "passport-jwt";
import { captureLog, failureOf, listen } from "./loopback.mjs";

const strict = { strict: true };

/** Gives a `fetch` for an Express app with this middleware. */
async function behind(...middleware) {
  const port = await listen(
    express().use(...middleware).use(withErrorHandler(strict)),
  );
  return (init, path = "/") => fetch(`http://127.0.0.1:${port}${path}`, init);
}

const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });

test("express-jwt and Passport", async (t) => {
  const log = captureLog(t);
  passport.use(
    new Strategy({
      secretOrKey: "a",
      jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(),
    }, () => {}),
  );
  for (
    const middleware of [
      expressjwt({ secret: "a", algorithms: ["HS256"] }),
      passport.authenticate("jwt", { session: false, failWithError: true }),
    ]
  ) {
    const ask = await behind(middleware);
    for (const init of [{}, bearer("wrong")]) {
      assert.equal((await ask(init)).status, 401);
    }
  }
  assert.deepEqual(log, []);
});

test("express-oauth2-jwt-bearer, whose key server is down", async (t) => {
  const log = captureLog(t);
  const keys = await listen((_, response) => response.writeHead(503).end());
  const ask = await behind(
    auth({ issuerBaseURL: `http://127.0.0.1:${keys}`, audience: "a" }),
  );
  assert.equal((await ask()).status, 401);
  assert.deepEqual(log, []);

  const token = `${btoa('{"alg":"RS256"}').replaceAll("=", "")}.e30.YQ`;
  const response = await ask(bearer(token));
  assert.deepEqual([response.status, await response.json()], [401, {
    error: "Unauthorized",
  }]);
  assert.match(
    response.headers.get("www-authenticate"),
    /^Bearer realm="api", error="invalid_token"/,
  );
  assert.doesNotMatch(response.headers.get("www-authenticate"), /description/);
  assert.match(log.join("\n"), /^401 invalid_token: .*metadata.*$/);

  const signIn = (request, _, next) => {
    request.auth = { payload: { scope: "read" } };
    next();
  };
  assert.equal(
    (await (await behind(signIn, requiredScopes("write")))()).status,
    403,
  );
});

test("express-openapi-validator", async (t) => {
  const log = captureLog(t);
  const parameters = [{
    name: "page",
    in: "query",
    schema: { type: "integer" },
  }];
  const ask = await behind(OpenApiValidator.middleware({
    apiSpec: {
      openapi: "3.0.3",
      info: { title: "a", version: "1" },
      paths: {
        "/a": { get: { parameters, responses: { 200: { description: "a" } } } },
      },
    },
  }));
  const invalid = await ask({}, "/a?page=x");
  assert.deepEqual([invalid.status, (await invalid.json()).errors], [400, [
    { detail: "must be integer", pointer: "#/query/page" },
  ]]);
  const wrong = await ask({ method: "POST" }, "/a");
  assert.deepEqual([wrong.status, wrong.headers.get("allow")], [405, "GET"]);
  assert.equal((await ask({}, "/b")).status, 404);
  assert.deepEqual(log, []);
});

test("multer, given a wrong content type or a broken form", async (t) => {
  const log = captureLog(t);
  const ask = await behind(multer().any());
  for (
    const [type, body, status] of [
      ["multipart/mixed; boundary=a", "a", 415],
      ["multipart/form-data", "a", 400],
      ["multipart/form-data; boundary=a", "--a\r\nbroken\r\n\r\n", 400],
      [
        "multipart/form-data; boundary=a",
        '--a\r\ncontent-disposition: form-data; name="f"; filename="f"\r\n\r\ncut',
        400,
      ],
    ]
  ) {
    const response = await ask({
      method: "POST",
      headers: { "content-type": type },
      body,
    });
    assert.equal(response.status, status, body);
  }
  assert.deepEqual(log, []);
  const ofSdk = new Error("Unsupported content type: text/html");
  assert.equal(
    (await errorResponse(ofSdk, { headers: {} }, strict)).status,
    500,
  );
});

test("@fastify/rate-limit and @fastify/basic-auth", async (t) => {
  const log = captureLog(t);
  const app = Fastify().setErrorHandler(async (error, request, reply) =>
    reply.send(
      await errorResponse(error, request, { strict: true, response: reply }),
    )
  );
  await app.register(rateLimit, { global: false });
  await app.register(basicAuth, {
    authenticate: true,
    validate: () => Promise.reject(new Error("Wrong password")),
  });
  app.get("/limited", { config: { rateLimit: { max: 0 } } }, () => 1);
  app.get("/private", { onRequest: app.basicAuth }, () => 1);
  app.get(
    "/sdk",
    () => Promise.reject(Object.assign(new Error(), { statusCode: 401 })),
  );

  const limited = await app.inject("/limited");
  assert.deepEqual([limited.statusCode, limited.headers["retry-after"]], [
    429,
    "60",
  ]);
  for (const headers of [{}, { authorization: `Basic ${btoa("a:b")}` }]) {
    const refused = await app.inject({ url: "/private", headers });
    assert.equal(refused.statusCode, 401);
    assert.match(refused.headers["www-authenticate"], /^Basic/);
  }
  assert.deepEqual(log, []);
  assert.equal((await app.inject("/sdk")).statusCode, 500);
});

test("Elysia's own errors", async (t) => {
  const log = captureLog(t);
  const app = new Elysia({ cookie: { secrets: "a", sign: ["id"] } })
    .onError(({ error, request }) => errorResponse(error, request, strict))
    .get("/user", () => Promise.reject(new NotFoundError("No such user")))
    .get("/cookie", ({ cookie }) => cookie.id.value, {
      cookie: Type.Cookie({ id: Type.String() }),
    })
    .get("/file", () => fileType(new File(["text"], "a.png"), "image/png"));
  const ask = async (path, headers) =>
    (await app.handle(new Request(`http://localhost${path}`, { headers })))
      .status;
  assert.deepEqual(
    [
      await ask("/user"),
      await ask("/cookie", { cookie: "id=a.b" }),
      await ask("/file"),
    ],
    [404, 400, 422],
  );
  assert.deepEqual(log, []);
});

test("NestJS's ValidationPipe", async () => {
  class User {}
  IsEmail()(User.prototype, "email");
  const error = await failureOf(
    new ValidationPipe().transform({ email: "a" }, {
      type: "body",
      metatype: User,
    }),
  );
  const response = await errorResponse(error, { headers: {} }, strict);
  assert.deepEqual([response.status, await response.json()], [400, {
    error: "email must be an email",
    errors: [{ detail: "email must be an email", pointer: "#" }],
  }]);
});

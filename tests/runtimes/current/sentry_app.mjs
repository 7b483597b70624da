// Fails a Hono, a Fastify and an Express app under Sentry. The argument is a module
// that sets Sentry up and exports a policy. Without one, Sentry has its defaults.

import process from "node:process";
import * as Sentry from "@sentry/node";

const setUp = process.argv[2];
if (!setUp) Sentry.init({ dsn: process.env.SENTRY_DSN });
const { policy } = setUp ? await import(setUp) : { policy: { log() {} } };

// Sentry instruments a framework as it loads.
const { NotFoundError } = await import("@barback/kit/errors");
const { expressErrors, fastifyErrors, honoErrors } = await import(
  "@barback/kit/middleware"
);
const { Hono } = await import("hono");
const { default: Fastify } = await import("fastify");
const { default: express } = await import("express");
const { listening } = await import("./http_table.mjs");

let count = 0;
function fail(kind) {
  // In two parts, since Sentry sends lines of the source.
  const cause = new TypeError(`Cannot reach postgres://app:${"HUN"}TER2@db`);
  // Sentry drops an event that equals the one before.
  throw kind === "bug"
    ? new RangeError(`Bug ${count++}`, { cause })
    : new NotFoundError({ cause });
}

const hono = new Hono().onError(honoErrors(policy)).get(
  "/:kind",
  (c) => fail(c.req.param("kind")),
);
const fastify = Fastify().setErrorHandler(fastifyErrors(policy)).get(
  "/:kind",
  ({ params }) => fail(params.kind),
);
const { port, close } = await listening(
  express().get("/:kind", ({ params }) => fail(params.kind)).use(
    expressErrors(policy),
  ),
);
for (const path of ["/bug", "/missing"]) {
  await hono.request(path);
  await fastify.inject(path);
  await (await fetch(`http://127.0.0.1:${port}${path}`)).text();
}
await close();
await Sentry.close(10_000);

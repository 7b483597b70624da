// Each handler fits its framework's real types, with no cast. This is compiled, and not run.

import { ApolloServer } from "@apollo/server";
import {
  apolloErrors,
  type ErrorPolicy,
  expressErrors,
  fastifyErrors,
  fetchErrors,
  honoErrors,
  mapDuplicateKey,
  nestErrors,
  yogaErrors,
} from "@barback/kit/middleware";
import type { INestApplication } from "@nestjs/common";
import express, { type Request as ExpressRequest } from "express";
import Fastify, { type FastifyRequest } from "fastify";
import { createYoga } from "graphql-yoga";
import { Hono } from "hono";
import { streamSSE } from "hono/streaming";

type Env = { Variables: { id: string } };

export function withPolicy(
  nest: INestApplication,
  policy: ErrorPolicy | undefined,
) {
  const errors = honoErrors(policy);
  new Hono<Env>().onError(errors).notFound(errors.notFound)
    .get(
      "/",
      (c) => streamSSE(c, errors.stream(c, (stream) => stream.sleep(1))),
    );
  new Hono<Env>().onError(honoErrors(policy));
  express().use(expressErrors(policy));
  Fastify().setErrorHandler(fastifyErrors(policy));
  Fastify({ http2: true }).setErrorHandler(fastifyErrors());
  nest.useGlobalFilters(nestErrors(policy));
  fetchErrors((_request, env: { a: 1 }) => Response.json(env.a), policy);
  createYoga({ plugins: [yogaErrors(policy)] });
  new ApolloServer<{ user: string }>({ typeDefs: "", ...apolloErrors(policy) });
}

// A callback's context has the app's type.
new Hono<Env>().onError(honoErrors({ errorId: (_, c) => c.var.id }));
Fastify().setErrorHandler(
  fastifyErrors({ errorId: (_, request) => request.id }),
);
express().use(
  expressErrors({
    errorId: (_, request: ExpressRequest) => request.get("x-id"),
  }),
);
yogaErrors({ errorId: (_, { request }) => request.url });

// Declarations can name what the handlers return.
export const hono = honoErrors({
  mapError: [mapDuplicateKey],
  errorId: (_, c) => c.req.path,
});
export const others = [
  expressErrors(),
  fastifyErrors<FastifyRequest>(),
  nestErrors(),
  apolloErrors(),
] as const;

// @ts-expect-error: the handlers are always strict
honoErrors({ strict: true });
// @ts-expect-error: a mapper is synchronous
honoErrors({ mapError: () => Promise.resolve(new Error()) });
// @ts-expect-error: Express's handler is not Fastify's
Fastify().setErrorHandler(expressErrors());

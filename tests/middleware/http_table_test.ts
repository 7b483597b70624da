// tests/runtimes/current/handlers.mjs runs the same table on Node, and on NestJS.

import { fetchErrors, honoErrors } from "@barback/kit/middleware";
import express from "express";
import express4 from "express-4";
import Fastify from "fastify";
import Fastify4 from "fastify-4";
import { rowsFor } from "../support/http_table.mjs";
import { expressServer, fastifyServer } from "../support/node_servers.mjs";
import { serve } from "../support/servers.ts";
import { Hono4, Hono5 } from "../support/versions.ts";

function serving(handler) {
  const server = serve(handler);
  return {
    port: +new URL(server.url).port,
    close: server[Symbol.asyncDispose],
  };
}

const honoServer = (Hono) => ({
  setsHeaders: true,
  waitsForLog: true,
  handsOverAnything: Hono === Hono5,
  start({ policy, refusal, route }) {
    const app = new Hono().use((_, next) =>
      refusal ? Promise.reject(refusal) : next()
    );
    app.all("/items/:id", async (c) => {
      await route({ setHeader: c.header, readBody: () => c.req.json() });
      return c.text("done");
    });
    return serving((policy ? app.onError(honoErrors(policy)) : app).fetch);
  },
});

const SERVERS = {
  "Hono 4": honoServer(Hono4),
  "Hono 5": honoServer(Hono5),
  "Express 4": expressServer(express4),
  "Express 5": expressServer(express),
  "Fastify 4": fastifyServer(Fastify4),
  "Fastify 5": fastifyServer(Fastify),
  "Deno.serve": {
    route: "/items/[Redacted]",
    waitsForLog: true,
    handsOverAnything: true,
    start({ policy, refusal, route }) {
      const handler = async (request) => {
        if (refusal) throw refusal;
        await route({ readBody: () => request.json() });
        return new Response("done");
      };
      return serving(policy ? fetchErrors(handler, policy) : handler);
    },
  },
};

for (const [name, server] of Object.entries(SERVERS)) {
  for (const [title, row] of rowsFor(server)) {
    Deno.test(`${name}: ${title}`, row);
  }
}

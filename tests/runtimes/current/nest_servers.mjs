// NestJS apps, on whichever version the importing app has. Node has no decorator
// syntax, so this file calls the decorators.

import { nestErrors } from "@barback/kit/middleware";
import { All, Controller, Module, Res } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { NODE_ABILITIES } from "./node_servers.mjs";

export const ADAPTERS = {
  Express: () => new ExpressAdapter(),
  Fastify: () => new FastifyAdapter({ forceCloseConnections: true }),
};

export function decorate(Class, name, ...decorators) {
  const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, name);
  for (const it of decorators) it(Class.prototype, name, descriptor);
}

export async function startNest(
  adapter,
  { policy, refusal, route, middleware, module },
) {
  class Items {
    async handle(response) {
      await route({
        response,
        setHeader: (name, value) => response.header(name, value),
        write: (text) => (response.raw ?? response).write(text),
      });
      return "done";
    }
  }
  Res({ passthrough: true })(Items.prototype, "handle", 0);
  decorate(Items, "handle", All("items/:id"));
  Controller()(Items);
  class App {
    configure(consumer) {
      if (middleware) consumer.apply(middleware).forRoutes(Items);
    }
  }
  Module({ controllers: [Items], ...module })(App);

  const app = await NestFactory.create(App, ADAPTERS[adapter](), {
    logger: false,
    forceCloseConnections: true,
  });
  if (policy) app.useGlobalFilters(nestErrors(policy));
  app.useGlobalGuards({
    canActivate: () => !refusal || Promise.reject(refusal),
  });
  await app.listen(0, "127.0.0.1");
  return { port: app.getHttpServer().address().port, close: () => app.close() };
}

export const nestServer = (adapter) => ({
  ...NODE_ABILITIES,
  start: (app) => startNest(adapter, app),
});

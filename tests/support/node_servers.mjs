// Express and Fastify, as the servers of http_table.mjs.

import { expressErrors, fastifyErrors } from "@barback/kit/middleware";
import { listening } from "./http_table.mjs";

export const NODE_ABILITIES = {
  writes: true,
  setsHeaders: true,
  handsOverAnything: true,
};

export const expressServer = (express) => ({
  ...NODE_ABILITIES,
  start({ policy, refusal, route }) {
    // Otherwise Express prints what its own handler gets.
    const app = express().set("env", "test").use(express.json()).use((
      _,
      __,
      next,
    ) => next(refusal));
    app.all("/items/:id", async (_, response, next) => {
      try {
        await route({
          setHeader: (name, value) => response.setHeader(name, value),
          write: (text) => response.write(text),
        });
        response.end();
      } catch (error) {
        // Express 4 does not catch a rejection.
        next(error);
      }
    });
    return listening(policy ? app.use(expressErrors(policy)) : app);
  },
});

export const fastifyServer = (Fastify) => ({
  ...NODE_ABILITIES,
  async start({ policy, refusal, route }) {
    const app = Fastify({ forceCloseConnections: true });
    if (policy) app.setErrorHandler(fastifyErrors(policy));
    // As apps write it with @fastify/sensible: async, and with no `return`.
    // deno-lint-ignore require-await
    app.addHook("onRequest", async (_, reply) => {
      if (refusal) reply.send(refusal);
    });
    app.all("/items/:id", async (_, reply) => {
      await route({
        setHeader: (name, value) => reply.header(name, value),
        write: (text) => reply.raw.write(text),
      });
      return "done";
    });
    await app.listen({ host: "127.0.0.1", port: 0 });
    return { port: app.server.address().port, close: () => app.close() };
  },
});

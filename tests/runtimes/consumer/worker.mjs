import {
  deepRequire,
  Molotov,
  NotFoundError,
  registry,
  schemaQL,
  withErrorHandler,
} from "@barback/kit";
import { buildSchema, graphql } from "graphql";
import { Hono } from "hono";
import types from "./types.mjs";

const schema = buildSchema(schemaQL(types));
const config = {
  app: {
    supersNameSpace: { users: "Users" },
    molotovPlugins: { users: { loud: ["shout"] } },
  },
};
const supers = {
  Users: class {
    name = (id) => `user ${id}`;
  },
};
const shout = (Base) =>
  class extends Base {
    shout = (id) => this.name(id).toUpperCase();
  };
const { SoldOutError } = registry("Conflict>SoldOut");

export default new Hono()
  .use(withErrorHandler({ format: "problem", withError() {} }))
  .get("/graphql", async (c) => {
    const users =
      new (new Molotov(config, "app", supers, { users: { shout } }).resolve()
        .users.loud)();
    const rootValue = { user: ({ like }) => ({ name: users.shout(like.id) }) };
    return c.json(
      await graphql({ schema, rootValue, source: c.req.query("query") }),
    );
  })
  .get(
    "/missing",
    () => Promise.reject(new NotFoundError({ resource: "user" })),
  )
  .get("/sold", () => Promise.reject(new SoldOutError("Sold out")))
  .get("/bug", () => Promise.reject("private"))
  .get(
    "/files",
    async (c) =>
      c.json(
        await deepRequire("./schemas").catch(({ stack }) =>
          stack.split("\n")[0]
        ),
      ),
  );

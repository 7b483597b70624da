import { maskNoAccessErrors } from "@barback/kit/errors";
import { notFoundHandler, withErrorHandler } from "@barback/kit/middleware";
import { Hono } from "hono";
import { graphqlHandler } from "./graphql.ts";
import { logFault } from "./log.ts";
import { restRoutes } from "./rest.ts";
import type { Shop } from "./shop.ts";

export function createApp(shop: Shop): Hono {
  maskNoAccessErrors();
  const graphql = graphqlHandler(shop);
  // `{ "error": "…" }` by default, and problem details for a client that asks.
  const options = { format: "negotiate", withError: logFault } as const;
  return new Hono()
    .use(withErrorHandler(options))
    .notFound(notFoundHandler(options))
    .get("/", (c) => c.redirect("/graphql"))
    .all("/graphql", (c) => graphql(c.req.raw))
    .route("/", restRoutes(shop));
}

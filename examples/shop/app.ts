import { maskNoAccessErrors } from "@barback/kit/errors";
import {
  describeErrors,
  type ErrorPolicy,
  honoErrors,
  yogaErrors,
} from "@barback/kit/middleware";
import { schemaConfig } from "@barback/kit/schemaql";
import { renderGraphiQL } from "@graphql-yoga/render-graphiql";
import { createSchema, createYoga } from "graphql-yoga";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { ordering } from "./errors.ts";
import { logServerError } from "./log.ts";
import { openApi } from "./openapi.ts";
import { resolvers } from "./resolvers.ts";
import { restRoutes } from "./rest.ts";
import type { Shop } from "./shop.ts";
import { typeDefs } from "./types.ts";

/** `{ "error": "…" }` by default, and problem details for a client that asks. */
const format = "negotiate";
const policy: ErrorPolicy = { format, log: logServerError };

export function createApp(shop: Shop) {
  maskNoAccessErrors();
  // This returns each listed error as data, where a union has its name.
  const config = schemaConfig(
    { "shop": typeDefs, "shop.resolvers": resolvers },
    { strict: true, errors: ordering },
  );
  const yoga = createYoga({
    schema: createSchema(config),
    context: { shop },
    plugins: [yogaErrors(policy)],
    renderGraphiQL,
    graphiql: {
      defaultQuery: "{\n  products {\n    name\n    price\n  }\n}\n",
    },
    cors: false,
  });

  const rest = restRoutes(shop);
  const document = describeErrors(openApi, rest, { format });
  const errors = honoErrors(policy);

  return new Hono()
    .onError(errors)
    .notFound(errors.notFound)
    .use(bodyLimit({
      maxSize: 1024 * 1024,
      onError() {
        throw new HTTPException(413, { message: "The body is over 1 MiB." });
      },
    }))
    .get("/", (c) => c.redirect("/graphql"))
    .all("/graphql", (c) => yoga.fetch(c.req.raw))
    .get("/openapi.json", (c) => c.json(document))
    .route("/", rest);
}

/** All that a client needs: `hc<App>(url)`. */
export type App = ReturnType<typeof createApp>;

import { maskNoAccessErrors } from "@barback/kit/errors";
import {
  describeErrors,
  errorHandler,
  notFoundHandler,
  yogaErrorHandler,
} from "@barback/kit/middleware";
import { type Complete, schemaConfig } from "@barback/kit/schemaql";
import { renderGraphiQL } from "@graphql-yoga/render-graphiql";
import { createSchema, createYoga } from "graphql-yoga";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { logServerError } from "./log.ts";
import { openApi } from "./openapi.ts";
import { restRoutes } from "./rest.ts";
import type { Shop } from "./shop.ts";
import tree, { type Tree } from "./tree.ts";
import type { Options } from "./types.ts";

const ERROR_OPTIONS = { strict: true, withError: logServerError };
/** `{ "error": "…" }` by default, and problem details for a client that asks. */
const format = "negotiate";
const HTTP_ERROR_OPTIONS = { ...ERROR_OPTIONS, format } as const;

export function createApp(shop: Shop) {
  maskNoAccessErrors();
  const yoga = createYoga({
    schema: createSchema(schemaConfig(tree satisfies Complete<Tree, Options>)),
    context: { shop },
    plugins: [yogaErrorHandler(ERROR_OPTIONS)],
    renderGraphiQL,
    graphiql: {
      defaultQuery: "{\n  products {\n    name\n    price\n  }\n}\n",
    },
    cors: false,
  });

  const rest = restRoutes(shop);
  const document = describeErrors(openApi, rest, { format });

  return new Hono()
    .onError(errorHandler(HTTP_ERROR_OPTIONS))
    .notFound(notFoundHandler(HTTP_ERROR_OPTIONS))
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

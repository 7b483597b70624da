import {
  formatGraphQLError,
  graphqlErrorHandler,
  yogaErrorHandler,
} from "@barback/kit/middleware";
import { buildSchema, GraphQLError } from "graphql";
import { createHandler } from "graphql-http/lib/use/fetch";
import { createYoga } from "graphql-yoga";
import { serve } from "./servers.ts";

export const GRAPHQL_SERVERS = {
  "graphql-yoga": (schema, context) =>
    createYoga({
      schema,
      context,
      logging: false,
      maskedErrors: { maskError: formatGraphQLError },
    }).fetch,
  "graphql-http": (schema) =>
    createHandler({ schema, formatError: formatGraphQLError }),
};

/** The same servers, with the handlers that log. */
export const HANDLED_SERVERS = {
  "yogaErrorHandler()": (options) => (schema, context) =>
    createYoga({ schema, context, plugins: [yogaErrorHandler(options)] }).fetch,
  "graphqlErrorHandler() on Yoga": (options) => (schema, context) =>
    createYoga({
      schema,
      context,
      logging: false,
      maskedErrors: { maskError: graphqlErrorHandler(options) },
    }).fetch,
  "graphqlErrorHandler() on graphql-http": (options) => (schema) =>
    createHandler({ schema, formatError: graphqlErrorHandler(options) }),
};

/** Starts a server whose `ask(query, resolve)` runs `resolve` for every field. */
export function graphqlServer(create, context) {
  const schema = buildSchema(`
    scalar Code
    enum Colour { RED }
    type Thing { id: ID }
    union Any = Thing
    type Query { text(code: Code): String, int: Int, colour: Colour, code: Code, any: Any }
  `);
  const refuse = (value) => {
    throw new GraphQLError(`Code cannot represent ${value}`);
  };
  Object.assign(schema.getType("Code"), {
    serialize: refuse,
    parseValue: refuse,
    coerceOutputValue: refuse,
    coerceInputValue: refuse,
  });
  let resolver;
  for (const field of Object.values(schema.getQueryType().getFields())) {
    field.resolve = () => resolver();
  }
  const handler = create(schema, context);
  const server = serve((request) => handler(request));
  return {
    ...server,
    async ask(query, resolve, variables) {
      resolver = resolve;
      const response = await fetch(`${server.url}/graphql`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ query, variables }),
      });
      const text = await response.text();
      const headers = [...response.headers].filter(([name]) => name !== "date");
      return {
        error: JSON.parse(text).errors[0],
        bytes: JSON.stringify([response.status, headers, text]),
      };
    },
  };
}

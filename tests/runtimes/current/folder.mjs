import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import test from "node:test";
import { buildSubgraphSchema } from "@apollo/subgraph";
import { deepRequire, schemaConfig } from "@barback/kit";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { parse, subscribe } from "graphql";
import gql from "graphql-tag";
import { createSchema, createYoga } from "graphql-yoga";
import { QUERY, RESULT } from "./library_folder.mjs";
import { askerOf, serveApollo } from "./serve_apollo.mjs";

const config = schemaConfig(await deepRequire("library", ["mjs", "graphql"]));

test("Apollo Server takes the config as it is", async (t) => {
  const ask = await serveApollo(t, config);
  assert.deepEqual(await ask(QUERY), { status: 200, ...RESULT });
});

test("Yoga takes the config as it is", async (t) => {
  const yoga = createYoga({ schema: createSchema(config) });
  const server = createServer(yoga).listen(0, "127.0.0.1");
  t.after(() => server.close().closeAllConnections());
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/graphql`;

  assert.deepEqual(await askerOf(url)(QUERY), { status: 200, ...RESULT });
  const events = await fetch(`${url}?query=subscription{count(to:2)}`, {
    headers: { accept: "text/event-stream" },
  });
  assert.match(await events.text(), /"count":10.*"count":20/s);
});

test("makeExecutableSchema(), which Apollo's subscriptions need, takes the config", async () => {
  const events = await subscribe({
    schema: makeExecutableSchema(config),
    document: parse("subscription { count(to: 2) }"),
  });
  const counts = await Array.fromAsync(events, (it) => it.data.count);
  assert.deepEqual(counts, [10, 20]);
});

test("a folder is a Federation subgraph", async (t) => {
  const { typeDefs, resolvers } = schemaConfig({
    "link": gql`
      extend schema
        @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@shareable"])
    `,
    "Product": {
      model: '@key(fields: "sku") { sku: ID!, name: String @shareable }',
    },
    "Product.resolvers": {
      __resolveReference: ({ sku }) => ({ sku, name: sku.toUpperCase() }),
    },
    "Query": { model: "{ like(product: Product!): Product }" },
  }, { nonNull: "both", with: [] });
  const schema = buildSubgraphSchema([{
    typeDefs: parse(typeDefs),
    resolvers,
  }]);
  const ask = await serveApollo(t, { schema });

  const { data } = await ask(`{
    _service { sdl }
    _entities(representations: [{ __typename: "Product", sku: "a" }]) {
      ... on Product { name }
    }
  }`);
  assert.deepEqual(data._entities, [{ name: "A" }]);
  assert.match(data._service.sdl, /type Product\s+@key\(fields: "sku"\)/);
});

// Each server takes a map of resolvers for plain SDL as it is, and two subgraphs compose.

import assert from "node:assert/strict";
import { composeServices } from "@apollo/composition";
import { ApolloServer } from "@apollo/server";
import {
  type Complete,
  type Resolvers,
  schemaQL,
  type SchemaQLOptions,
} from "@barback/kit/schemaql";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { graphql, parse } from "graphql";
import { createSchema } from "graphql-yoga";

const typeDefs = /* GraphQL */ `
  type Query { twice(n: Int!): Int!, any(size: Size): Any, day: Day }
  type Subscription { tick: Int }
  type Thing { id: ID! }
  union Any = Thing
  enum Size { SMALL }
  scalar Day
`;
type Context = { factor: number };
type Options = { context: Context; scalars: { Day: Date } };

const resolvers = {
  Query: {
    twice: (_, { n }, { factor }) => n * factor,
    any: () => ({ id: "a" }),
    day: () => new Date(0),
  },
  Subscription: {
    tick: {
      async *subscribe() {
        yield { tick: 1 };
      },
    },
  },
  Any: { __resolveType: () => "Thing" },
  Size: { SMALL: "SMALL" },
  Day: { serialize: (day) => day.getTime() },
} satisfies Complete<typeof typeDefs, Options>;
const annotated: Resolvers<typeof typeDefs, Options> = resolvers;

const source = "{ twice(n: 21) any { __typename } day }";
const expected = '{"data":{"twice":42,"any":{"__typename":"Thing"},"day":0}}';
const contextValue = { factor: 2 };
for (
  const schema of [
    createSchema({ typeDefs, resolvers }),
    createSchema<Context>({ typeDefs, resolvers: annotated }),
    makeExecutableSchema({ typeDefs, resolvers }),
    makeExecutableSchema({ typeDefs, resolvers: annotated }),
  ]
) {
  assert.equal(
    JSON.stringify(await graphql({ schema, source, contextValue })),
    expected,
  );
}
for (
  const server of [
    new ApolloServer<Context>({ typeDefs, resolvers }),
    new ApolloServer<Context>({ typeDefs, resolvers: annotated }),
  ]
) {
  const { body } = await server.executeOperation({ query: source }, {
    contextValue,
  });
  assert.equal(
    JSON.stringify(body.kind === "single" && body.singleResult),
    expected,
  );
  await server.stop();
}

function errorsOfComposing(options: SchemaQLOptions): number {
  const subgraph = (name: string) => ({
    name,
    typeDefs: parse(schemaQL({
      link:
        'extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key"])',
      Product: { model: `@key(fields: "sku") { sku: ID!, ${name}: Int! }` },
      Query: { model: `{ by_${name}: Product }` },
    }, options)),
  });
  return composeServices([subgraph("price"), subgraph("stock")]).errors
    ?.length ?? 0;
}
assert.ok(errorsOfComposing({ nonNull: "both" }) > 0);
assert.equal(errorsOfComposing({ nonNull: "both", twins: "used" }), 0);
assert.equal(errorsOfComposing({ strict: true }), 0);

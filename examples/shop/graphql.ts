import { formatGraphQLError } from "@barback/kit/middleware";
import { schemaQL } from "@barback/kit/schemaql";
import { deepRequire } from "@barback/kit/utils";
import { renderGraphiQL } from "@graphql-yoga/render-graphiql";
import { GraphQLError } from "graphql";
import { createSchema, createYoga } from "graphql-yoga";
import type { Product } from "./inputs.ts";
import { logFault } from "./log.ts";
import { price, type PriceList } from "./pricing/mod.ts";
import type { Shop } from "./shop.ts";

const types = await deepRequire(new URL("./schemas", import.meta.url));
const typeDefs = schemaQL(types, { nonNull: "both" });

function maskError(error: unknown): Error {
  const masked = formatGraphQLError(error);
  if (masked !== error) {
    logFault(
      error instanceof GraphQLError ? error.originalError ?? error : error,
    );
  }
  return masked;
}

export function graphqlHandler(
  shop: Shop,
): (request: Request) => Promise<Response> {
  const schema = createSchema({
    typeDefs,
    resolvers: {
      Query: {
        products: () => shop.products(),
        product: (_, { sku }) => shop.product(sku),
        order: (_, { id }, { request }) => shop.order(request, id),
      },
      Mutation: {
        addProduct: (_, { product }, { request }) =>
          shop.addProduct(request, product),
        placeOrder: (_, { order }) => shop.placeOrder(order),
      },
      Product: {
        price: ({ cents }: Product, { list }: { list: PriceList }) =>
          price(list, cents),
      },
    },
  });
  const yoga = createYoga({
    schema,
    renderGraphiQL,
    graphiql: {
      defaultQuery: "{\n  products {\n    name\n    price\n  }\n}\n",
    },
    maskedErrors: { maskError },
    cors: false,
    logging: false,
  });
  return async (request) => await yoga.fetch(request);
}

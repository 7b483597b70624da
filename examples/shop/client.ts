// A GraphQL client. It imports only the schema's type, and gql.tada infers each query's.

import process from "node:process";
import type { Introspection } from "@barback/kit/schemaql";
import { Client, fetchExchange } from "@urql/core";
import { initGraphQLTada } from "gql.tada";
import type { Schema } from "./client_schema.ts";

const graphql = initGraphQLTada<{ introspection: Introspection<Schema> }>();
const client = new Client({
  url: `http://127.0.0.1:${process.env.PORT || 8000}/graphql`,
  exchanges: [fetchExchange],
});

const CHECKOUT = graphql(`
  mutation ($order: InputOrder!) {
    checkout(order: $order) {
      __typename
      ... on Order { total }
      ... on OutOfStockError { left }
      ... on ValidationError { errors { pointer } }
      ... on CardDeclinedError { message }
      ... on NotFoundError { message }
    }
  }
`);

async function buy(sku: string, quantity: number): Promise<string> {
  const order = { email: "a@example.com", lines: [{ sku, quantity }] };
  const { data, error } = await client.mutation(CHECKOUT, { order });
  if (!data) throw error;
  const { checkout } = data;
  switch (checkout.__typename) {
    case "Order":
      return `Paid ${checkout.total} cents.`;
    case "OutOfStockError":
      return `Only ${checkout.left} left.`;
    case "ValidationError":
      return `Fix ${checkout.errors.map((it) => it.pointer).join(", ")}.`;
    default:
      return checkout.message;
  }
}

console.log(await buy("shaker", 1));
console.log(await buy("jigger", 99));
console.log(await buy("shaker", 0));
console.log(await buy("spoon", 1));

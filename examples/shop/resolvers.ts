import { price } from "./pricing/mod.ts";
import type { IsComplete, Resolvers } from "./types.ts";

export const resolvers = {
  Query: {
    products: (_, __, { shop }) => shop.products(),
    product: (_, { sku }, { shop }) => shop.product(sku),
    order: (_, { id }, { shop, request }) => shop.order(request, id),
  },
  Mutation: {
    addProduct(_, { product }, { shop, request }) {
      shop.checkStaff(request);
      return shop.addProduct(product);
    },
    placeOrder: (_, { order }, { shop }) => shop.placeOrder(order),
    checkout: (_, { order }, { shop }) => shop.placeOrder(order),
  },
  Product: {
    price: ({ cents }, { list }) => price(list, cents),
  },
  // A thrown error gets its type from its class, so only an order arrives here.
  Checkout: { __resolveType: () => "Order" },
} satisfies Resolvers;

// A missing resolver is a compile error here.
true satisfies IsComplete<typeof resolvers>;

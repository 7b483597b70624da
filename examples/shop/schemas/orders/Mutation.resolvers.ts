import type { Resolve } from "../../types.ts";

export default {
  placeOrder: (_, { order }, { shop }) => shop.placeOrder(order),
  checkout: (_, { order }, { shop }) => shop.placeOrder(order),
} satisfies Resolve["Mutation"];

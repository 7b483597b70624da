import type { Resolve } from "../../types.ts";

export default {
  addProduct: (_, { product }, { shop, request }) =>
    shop.addProduct(request, product),
} satisfies Resolve["Mutation"];

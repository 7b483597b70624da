import type { Resolve } from "../../types.ts";

export default {
  addProduct(_, { product }, { shop, request }) {
    shop.checkStaff(request);
    return shop.addProduct(product);
  },
} satisfies Resolve["Mutation"];

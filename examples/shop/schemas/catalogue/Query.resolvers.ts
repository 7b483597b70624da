import type { Resolve } from "../../types.ts";

export default {
  products: (_, __, { shop }) => shop.products(),
  product: (_, { sku }, { shop }) => shop.product(sku),
} satisfies Resolve["Query"];

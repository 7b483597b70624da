import { defineType } from "@barback/kit/schemaql";

export default defineType({
  model: `{
    products: [Product!]!       // everything on sale
    product(sku: ID!): Product  // one product
  }`,
});

import { defineType } from "@barback/kit/schemaql";

export default defineType({
  description: "One product in an order.",
  model: `{
    sku: ID!        // the product
    quantity: Int!  // how many
  }`,
});

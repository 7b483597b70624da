import { defineType } from "@barback/kit/schemaql";

export default defineType({
  description: "Something that the shop sells.",
  model: `{
    sku: ID!                                // the stock-keeping unit, unique in the shop
    name: String!                           // what the label says
    cents: Int!                             // the list price, in cents
    stock: Int!                             // how many are on the shelf
    price(list: PriceList! = retail): Int!  // what one costs on a price list, in cents
  }`,
});

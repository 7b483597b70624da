import { defineType } from "@barback/kit/schemaql";

export default defineType({
  model: `{
    placeOrder(order: Order!): Order    // takes the stock and the payment
    checkout(order: Order!): Checkout!  // the same, with its failures as data
  }`,
});

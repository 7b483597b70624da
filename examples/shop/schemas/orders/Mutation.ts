import { defineType } from "@barback/kit/schemaql";

export default defineType({
  model: `{
    placeOrder(order: Order!): Order  // takes the stock and the payment
  }`,
});

import { defineType } from "@barback/kit/schemaql";

export default defineType({
  description: "A purchase.",
  input: { omit: ["id", "total", "receipt"] },
  model: `{
    id: ID!               // given by the shop
    email: String!        // whom to send the receipt to
    lines: [OrderLine!]!  // what was bought
    total: Int!           // what was paid, in cents
    receipt: String!      // the payment's reference
  }`,
});

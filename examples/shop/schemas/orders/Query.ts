import { defineType } from "@barback/kit/schemaql";

export default defineType({
  model: `{
    order(id: ID!): Order  // one order; needs the staff token
  }`,
});

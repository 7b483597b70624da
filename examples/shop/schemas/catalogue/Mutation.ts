import { defineType } from "@barback/kit/schemaql";

// An argument of an object type takes the generated input type, here InputProduct.
export default defineType({
  model: `{
    addProduct(product: Product!): Product  // puts a product on sale; needs the staff token
  }`,
});

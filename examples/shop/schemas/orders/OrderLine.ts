export default {
  description: "One product in an order.",
  model: `{
    sku: ID!        // the product
    quantity: Int!  // how many
  }`,
};

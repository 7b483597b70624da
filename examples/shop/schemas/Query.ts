export default {
  model: `{
    products: [Product!]!       // everything on sale
    product(sku: ID!): Product  // one product
    order(id: ID!): Order       // one order; needs the staff token
  }`,
};

// An argument of an object type takes its twin: InputProduct and InputOrder.
export default {
  model: `{
    addProduct(product: Product!): Product  // puts a product on sale; needs the staff token
    placeOrder(order: Order!): Order        // takes the stock and the payment
  }`,
};

// Plain SDL is typed like a model. Each error's type is named after its class.
export default /* GraphQL */ `
  "The order, or why there is none."
  union Checkout =
    | Order
    | CardDeclinedError
    | NotFoundError
    | OutOfStockError
    | ValidationError

  type CardDeclinedError { message: String! }
  type NotFoundError { message: String! }
  type OutOfStockError { message: String!, sku: ID!, left: Int! }
  type ValidationError { message: String!, errors: [Issue!]! }
  type Issue { pointer: String!, detail: String! }
` as const;

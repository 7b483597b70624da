import {
  defineError,
  NotFoundError,
  shape,
  ValidationError,
} from "@barback/kit/errors";

export class OutOfStockError extends defineError("OutOfStockError", {
  status: 409,
  code: "CONFLICT",
  details: shape<{ sku: string; left: number }>({ sku: true, left: true }),
  message: ({ sku }) => `There are too few of '${sku}'.`,
}) {}

export class CardDeclinedError extends defineError("CardDeclinedError", {
  status: 402,
  code: "PAYMENT_REQUIRED",
  message: "The card was declined.",
}) {}

/** The errors of an order, for REST and as members of the `Checkout` union. */
export const ordering = {
  CardDeclinedError,
  NotFoundError,
  OutOfStockError,
  ValidationError,
};

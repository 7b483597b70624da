import {
  defineError,
  NotFoundError,
  shape,
  UnauthorizedError,
  UniqueConstraintViolationError,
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

// What each route may throw. Hono's client and /openapi.json both read these.
export const finding = { NotFoundError };
export const adding = {
  UnauthorizedError,
  UniqueConstraintViolationError,
  ValidationError,
};
export const ordering = {
  CardDeclinedError,
  NotFoundError,
  OutOfStockError,
  ValidationError,
};

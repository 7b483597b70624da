import { defineError } from "@barback/kit/errors";
import { z } from "zod";

export class OutOfStockError extends defineError("OutOfStockError", {
  status: 409,
  details: z.object({ sku: z.string(), left: z.number() }),
  message: ({ sku, left }) => `Only ${left} of ${sku} left.`,
}) {}

export const DETAILS = { sku: "jigger", left: 2 };
export const MESSAGE = "Only 2 of jigger left.";

/** An error with a private value in each place that a client must not see. */
export const outOfStock = () =>
  new OutOfStockError({ ...DETAILS, cost: "PRIVATE" }, {
    data: { warehouse: "PRIVATE" },
    cause: Object.assign(new Error("PRIVATE"), { code: "PRIVATE" }),
  });

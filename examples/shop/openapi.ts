// The requests and their successes. `describeErrors`, in app.ts, adds the failures.

import { z } from "zod";
import { OrderRules, ProductRules } from "./rules.ts";

const answering = (status: number, description: string) => ({
  [status]: { description },
});
const inPath = (
  name: string,
) => [{ name, in: "path", required: true, schema: { type: "string" } }];
const bodyLike = (rules: z.ZodType) => ({
  required: true,
  content: {
    "application/json": { schema: z.toJSONSchema(rules, { io: "input" }) },
  },
});
const security = [{ staff: [] }];

export const openApi = {
  openapi: "3.1.0",
  info: { title: "The shop", version: "1" },
  components: {
    securitySchemes: { staff: { type: "http", scheme: "bearer" } },
  },
  paths: {
    "/products": {
      get: { responses: answering(200, "Everything on sale") },
      post: {
        security,
        requestBody: bodyLike(ProductRules),
        responses: answering(201, "The new product"),
      },
    },
    "/products/{sku}": {
      get: {
        parameters: inPath("sku"),
        responses: answering(200, "The product"),
      },
    },
    "/orders": {
      post: {
        requestBody: bodyLike(OrderRules),
        responses: answering(201, "The new order"),
      },
    },
    "/orders/{id}": {
      get: {
        security,
        parameters: inPath("id"),
        responses: answering(200, "The order"),
      },
    },
  },
};

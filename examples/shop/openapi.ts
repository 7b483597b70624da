// The requests and their successful responses. `describeErrors`, in app.ts, adds the errors.

import { z } from "zod";
import { OrderRules, ProductRules } from "./rules.ts";

const respondsWith = (status: number, description: string) => ({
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
      get: { responses: respondsWith(200, "Everything on sale") },
      post: {
        security,
        requestBody: bodyLike(ProductRules),
        responses: respondsWith(201, "The new product"),
      },
    },
    "/products/{sku}": {
      get: {
        parameters: inPath("sku"),
        responses: respondsWith(200, "The product"),
      },
    },
    "/orders": {
      post: {
        requestBody: bodyLike(OrderRules),
        responses: respondsWith(201, "The new order"),
      },
    },
    "/orders/{id}": {
      get: {
        security,
        parameters: inPath("id"),
        responses: respondsWith(200, "The order"),
      },
    },
  },
};

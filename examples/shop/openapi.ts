import { type ErrorClasses, openApiResponses } from "@barback/kit/errors";
import { z } from "zod";
import { adding, finding, ordering } from "./errors.ts";
import { OrderRules, ProductRules } from "./rules.ts";

const responses = (
  status: number,
  description: string,
  errors: ErrorClasses,
) => ({
  [status]: { description },
  ...openApiResponses(errors, { format: "negotiate" }),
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
      get: { responses: responses(200, "Everything on sale", {}) },
      post: {
        security,
        requestBody: bodyLike(ProductRules),
        responses: responses(201, "The new product", adding),
      },
    },
    "/products/{sku}": {
      get: {
        parameters: inPath("sku"),
        responses: responses(200, "The product", finding),
      },
    },
    "/orders": {
      post: {
        requestBody: bodyLike(OrderRules),
        responses: responses(201, "The new order", ordering),
      },
    },
    "/orders/{id}": {
      get: {
        security,
        parameters: inPath("id"),
        responses: responses(200, "The order", finding),
      },
    },
  },
};

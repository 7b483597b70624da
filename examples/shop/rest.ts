// Hono's client and /openapi.json both read each route's errors from `throws`.

import {
  NotFoundError,
  UnauthorizedError,
  UniqueConstraintViolationError,
  ValidationError,
} from "@barback/kit/errors";
import { throws } from "@barback/kit/middleware";
import { Hono } from "hono";
import { createMiddleware } from "hono/factory";
import { ordering } from "./errors.ts";
import type { Shop } from "./shop.ts";

const readBody = createMiddleware<{ Variables: { body: unknown } }>(
  async (c, next) => {
    c.set("body", await c.req.json());
    await next();
  },
);

export function restRoutes(shop: Shop) {
  const staffOnly = throws(
    { UnauthorizedError },
    createMiddleware(async (c, next) => {
      shop.checkStaff(c.req.raw);
      await next();
    }),
  );

  return new Hono()
    .get("/products", (c) => c.json(shop.products()))
    .get(
      "/products/:sku",
      throws({ NotFoundError }),
      (c) => c.json(shop.product(c.req.param("sku"))),
    )
    .post(
      "/products",
      readBody,
      staffOnly,
      throws({ UniqueConstraintViolationError, ValidationError }),
      (c) => c.json(shop.addProduct(c.var.body), 201),
    )
    .get(
      "/orders/:id",
      throws({ NotFoundError }),
      (c) => c.json(shop.order(c.req.raw, c.req.param("id"))),
    )
    .post(
      "/orders",
      readBody,
      throws(ordering),
      async (c) => c.json(await shop.placeOrder(c.var.body), 201),
    );
}

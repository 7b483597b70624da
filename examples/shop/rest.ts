import { throws } from "@barback/kit/middleware";
import { Hono } from "hono";
import { adding, finding, ordering } from "./errors.ts";
import type { Shop } from "./shop.ts";

export function restRoutes(shop: Shop) {
  return new Hono()
    .get("/products", (c) => c.json(shop.products()))
    .get(
      "/products/:sku",
      throws(finding),
      (c) => c.json(shop.product(c.req.param("sku"))),
    )
    .post(
      "/products",
      throws(adding),
      async (c) => c.json(shop.addProduct(c.req.raw, await c.req.json()), 201),
    )
    .get(
      "/orders/:id",
      throws(finding),
      (c) => c.json(shop.order(c.req.raw, c.req.param("id"))),
    )
    .post(
      "/orders",
      throws(ordering),
      async (c) => c.json(await shop.placeOrder(await c.req.json()), 201),
    );
}

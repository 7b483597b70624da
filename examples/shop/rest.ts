import { BadRequestError } from "@barback/kit/errors";
import { type Context, Hono } from "hono";
import type { Shop } from "./shop.ts";

function bodyOf(c: Context): Promise<unknown> {
  return c.req.json().catch((cause) => {
    throw new BadRequestError({ message: "The body is not JSON.", cause });
  });
}

export function restRoutes(shop: Shop): Hono {
  return new Hono()
    .get("/products", (c) => c.json(shop.products()))
    .get("/products/:sku", (c) => c.json(shop.product(c.req.param("sku"))))
    .post(
      "/products",
      async (c) => c.json(shop.addProduct(c.req.raw, await bodyOf(c)), 201),
    )
    .get("/orders/:id", (c) => c.json(shop.order(c.req.raw, c.req.param("id"))))
    .post(
      "/orders",
      async (c) => c.json(await shop.placeOrder(await bodyOf(c)), 201),
    );
}

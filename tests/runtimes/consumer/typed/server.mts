import { defineError, NotFoundError } from "@barback/kit/errors";
import { honoErrors, throws } from "@barback/kit/middleware";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { z } from "zod";

class OutOfStockError extends defineError("OutOfStockError", {
  status: 409,
  details: z.object({ left: z.number() }),
}) {}

export const app = new Hono()
  .onError(honoErrors({ errorId: () => "7", log() {} }))
  .post("/orders/:sku", throws({ OutOfStockError, NotFoundError }), (c) => {
    const sku = c.req.param("sku");
    if (sku === "jigger") {
      throw new OutOfStockError({ left: 2 }, { data: { warehouse: 7 } });
    }
    if (sku === "ladle") return c.json({ successor: "spoon" }, 410);
    if (sku === "bug") throw new TypeError("private");
    if (sku !== "spoon") throw new NotFoundError({ resource: "product" });
    return c.json({ sku }, 201);
  });

export function start(script: string) {
  app.get("/", (c) => c.html('<script type="module" src="/page.js"></script>'));
  app.get(
    "/page.js",
    (c) => c.body(script, 200, { "content-type": "text/javascript" }),
  );
  return serve({
    fetch: app.fetch,
    hostname: "127.0.0.1",
    port: 0,
    overrideGlobalObjects: false,
  });
}

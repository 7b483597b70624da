import { NotFoundError, UnauthorizedError } from "@barback/kit/errors";
import { errorHandler, throws } from "@barback/kit/middleware";
import { assertEquals, assertThrows } from "@std/assert";
import { HONOS } from "../support/versions.ts";

const auth = throws({ UnauthorizedError }, async (c, next) => {
  const user = c.req.query("user");
  if (!user) throw new UnauthorizedError();
  if (user === "robot") return c.json({ name: "turned away" });
  c.set("name", user);
  await next();
});

for (const [version, Hono] of HONOS) {
  Deno.test(`middleware that carries errors runs, and they are named on ${version} with a handler or none`, async () => {
    for (const app of [new Hono(), new Hono().onError(errorHandler())]) {
      app.get("/", auth, (c) => {
        if (c.var.name === "nobody") throw new NotFoundError();
        return c.json({ name: c.var.name });
      });
      const names = ["", "robot", "nobody", "ada"].map(async (it) =>
        (await (await app.request(`/?user=${it}`)).json()).name
      );
      assertEquals(await Promise.all(names), [
        "UnauthorizedError",
        "turned away",
        "NotFoundError",
        "ada",
      ]);
    }
  });
}

Deno.test("throws() refuses middleware that is missing, which would let every request through", () => {
  assertThrows(
    () => throws({ UnauthorizedError }, undefined),
    Error,
    "must be a function",
  );
});

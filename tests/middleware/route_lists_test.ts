import { NotFoundError } from "@barback/kit/errors";
import { describeErrors, throws } from "@barback/kit/middleware";
import { assertEquals } from "@std/assert";
import { ROUTE_LISTS, undeclaredOn } from "../support/route_lists.mjs";
import { composeHandlers, Hono5, HONOS } from "../support/versions.ts";

const passOn = (_c, next) => next();

function statusesOf(app) {
  const document = { openapi: "3.1.0", paths: { "/x": { get: {} } } };
  return Object.keys(describeErrors(document, app).paths["/x"].get.responses);
}

for (const [version, Hono] of HONOS) {
  for (const [name, addRoutes] of Object.entries(ROUTE_LISTS)) {
    Deno.test(`${version}: a route has its own list, with ${name}`, async () => {
      assertEquals(await undeclaredOn(Hono, addRoutes), ["ForbiddenError"]);
    });
  }

  Deno.test(`${version}: a route with no list borrows none`, async () => {
    assertEquals(
      await undeclaredOn(Hono, (app, fail) => app.get("/x", fail)),
      [],
    );
  });

  Deno.test(`${version}: describeErrors() looks past a method's middleware`, () => {
    const app = new Hono().get("/:id{[0-9]+}", passOn).get(
      "/:id",
      throws({ NotFoundError }),
      (c) => c.text(""),
    );
    const document = { openapi: "3.1.0", paths: { "/{id}": { get: {} } } };
    assertEquals(
      Object.keys(describeErrors(document, app).paths["/{id}"].get.responses),
      ["404"],
    );
  });

  Deno.test(`${version}: describeErrors() sees a list beside (...args) middleware`, () => {
    const app = new Hono().use((...args) => args[1]())
      .use(throws({ NotFoundError })).get("/x", (c) => c.text(""));
    assertEquals(statusesOf(app), ["404"]);
  });
}

Deno.test("Hono 5: throws() declares the errors of composed handlers", async () => {
  const declaring = (fail) =>
    throws({ NotFoundError }, composeHandlers(passOn, fail));
  assertEquals(
    await undeclaredOn(Hono5, (app, fail) => app.get("/x", declaring(fail))),
    ["ForbiddenError"],
  );
  const fail = () => Promise.reject(new NotFoundError());
  const app = new Hono5().get("/x", declaring(fail));
  assertEquals((await (await app.request("/x")).json()).name, "NotFoundError");
  assertEquals(statusesOf(app), ["404"]);
  assertEquals(app.routes.at(-1).handler, fail);
});

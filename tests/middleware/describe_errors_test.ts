import { defineError } from "@barback/kit/errors";
import { describeErrors, errorHandler, throws } from "@barback/kit/middleware";
import { assertEquals, assertThrows } from "@std/assert";
import { z } from "zod";
import { Hono4, HONOS } from "../support/versions.ts";

const declaring = (status, ...more) =>
  throws({ [`E${status}`]: defineError(`E${status}`, { status }) }, ...more);
const ok = (c) => c.text("");

/** The statuses of each operation, which is written as "get /path". */
function statusesOf(app, operations, more) {
  const paths = {};
  for (const [method, path] of operations.map((it) => it.split(" "))) {
    paths[path] = { ...paths[path], [method]: {} };
  }
  const described = describeErrors({ openapi: "3.1.0", paths, ...more }, app);
  return Object.fromEntries(operations.map((it) => {
    const [method, path] = it.split(" ");
    return [
      it,
      Object.keys(described.paths[path][method].responses ?? {}).join(),
    ];
  }));
}

for (const [version, Hono] of HONOS) {
  Deno.test(`describeErrors() gives each operation what its request would run, on ${version}`, () => {
    const auth = declaring(401, declaring(403, (_, next) => next()));
    const inner = new Hono().onError(errorHandler()).get(
      "/:n",
      declaring(410),
      ok,
    );
    const admin = new Hono().basePath("/admin").onError(errorHandler()).use(
      auth,
    ).route("/logs", inner);
    const app = new Hono()
      .get("/early", ok)
      .use(declaring(429))
      .get("/users/me", auth, ok)
      .get("/users/:id{[0-9]+}", declaring(404), ok)
      .get("/users/:name", declaring(402), ok)
      .post("/users/:name", declaring(409), (c, _next) => ok(c))
      .use("/pets/*", declaring(423))
      .all("/pets/:kind?", declaring(422), ok)
      .route("/v1", admin)
      .use(declaring(451))
      .get("*", declaring(418), ok);
    const expected = {
      "get /early": "",
      "get /users/me": "401,403,429",
      "get /users/{id}": "404,429",
      "head /users/{name}": "402,429",
      "post /users/{other}": "409,429",
      "put /pets": "422,423,429",
      "put /pets/{kind}": "422,423,429",
      "get /v1/admin/logs/{n}": "401,403,410,429",
      "get /elsewhere": "418,429,451",
      "delete /nowhere": "",
    };
    assertEquals(statusesOf(app, Object.keys(expected)), expected);
  });
}

Deno.test("describeErrors() finds a path below the document's server", () => {
  const app = new Hono4().basePath("/api").get("/a", declaring(404), ok);
  assertEquals(
    statusesOf(app, ["get /a"], { servers: [{ url: "http://localhost/api" }] }),
    { "get /a": "404" },
  );
});

Deno.test("describeErrors() changes no input, adds no operation, and keeps a response", () => {
  const app = new Hono4().use(declaring(401)).get("/a", declaring(404), ok)
    .post("/a", ok);
  const document = {
    paths: {
      "/a": {
        summary: "A",
        get: { responses: { 404: { description: "Mine" } } },
      },
    },
  };
  const before = structuredClone(document);
  const { paths } = describeErrors(document, app);
  assertEquals([document, Object.keys(paths["/a"])], [before, [
    "summary",
    "get",
  ]]);
  assertEquals(
    Object.values(paths["/a"].get.responses).map((it) => it.description),
    ["Unauthorized", "Mine"],
  );
  assertThrows(
    () => describeErrors(Promise.resolve(document), app),
    Error,
    "Await it",
  );
  assertThrows(() => describeErrors(app, document), Error, "a Hono app");
});

Deno.test("describeErrors() writes the dialect of an OpenAPI 3.0 document", () => {
  const details = z.object({
    pair: z.tuple([z.string()]),
    n: z.number().gt(0),
  });
  const PairError = defineError("PairError", { status: 409, details });
  const app = new Hono4().get("/", throws({ PairError }), ok);
  const { paths } = describeErrors({
    openapi: "3.0.3",
    paths: { "/": { get: {} } },
  }, app);
  const { name, code, details: { properties } } =
    paths["/"].get.responses[409].content["application/json"].schema.properties;
  assertEquals([name, code, properties.pair.items, properties.n], [
    { enum: ["PairError"], type: "string" },
    {},
    {},
    { type: "number" },
  ]);
});

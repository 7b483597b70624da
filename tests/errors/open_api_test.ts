import * as errors from "@barback/kit/errors";
import { errorHandler, throws } from "@barback/kit/middleware";
import { assert, assertEquals, assertThrows } from "@std/assert";
import Ajv from "ajv/dist/2020.js";
import { Hono } from "hono";
import * as v from "valibot";
import { z } from "zod";
import { restoreSettings } from "../support/catalogue.ts";
import { outOfStock, OutOfStockError } from "../support/defined.ts";

const { defineError, openApiResponses } = errors;

const Part = z.object({
  id: z.string(),
  get parts() {
    return z.array(Part);
  },
});
const TreeError = defineError("TreeError", { status: 409, details: Part });
const LateError = defineError("LateError", {
  status: 410,
  details: v.object({ at: v.string() }),
});
const ListedError = defineError("ListedError", {
  status: 402,
  details: errors.shape({ id: true }),
});

for (const format of ["json", "problem"]) {
  Deno.test(`real answers validate against openApiResponses() as ${format}, and wrong ones do not`, async () => {
    using _ = restoreSettings();
    errors.maskNoAccessErrors();
    const all = [
      outOfStock(),
      new TreeError({ id: "a", parts: [{ id: "b", parts: [] }] }),
      new LateError({ at: "noon" }),
      new ListedError({ id: 1 }),
      new errors.ValidationError({ issues: [{ message: "Bad" }] }),
      ...[
        "ConflictError",
        "NotFoundError",
        "NoAccessError",
        "DatabaseError",
        "IoError",
        "InternalServerError",
      ].map((it) => new errors[it]()),
    ];
    const classes = Object.fromEntries(
      all.map((it) => [it.name, it.constructor]),
    );
    const responses = openApiResponses(classes, { format });
    assertEquals(Object.keys(responses), [
      "402",
      "404",
      "409",
      "410",
      "422",
      "500",
    ]);

    for (const thrown of all) {
      const response = await new Hono().onError(
        errorHandler({ format, errorId: true, withError() {} }),
      )
        .get("/", throws(classes), () => Promise.reject(thrown)).request("/");
      const { schema } = responses[response.status]
        .content[response.headers.get("content-type")];
      const holds = new Ajv({ strict: false }).compile(schema);
      const body = await response.json();
      assert(holds(body), `${thrown.name}: ${JSON.stringify(holds.errors)}`);
      assert(!holds({ ...body, name: "OtherError" }), thrown.name);
      if (thrown instanceof OutOfStockError || thrown instanceof TreeError) {
        assert(!holds({ ...body, details: { id: "a", parts: [1], sku: 1 } }));
      }
    }
  });
}

Deno.test("openApiResponses() gives both types for negotiate, and refuses a wrong key", () => {
  const { content } =
    openApiResponses({ OutOfStockError }, { format: "negotiate" })[409];
  assertEquals(Object.keys(content), [
    "application/json",
    "application/problem+json",
  ]);
  assertThrows(
    () => openApiResponses({ Other: OutOfStockError }),
    errors.ArgumentInvalidError,
    "OutOfStockError",
  );
});

Deno.test("named and recursive details are written out, with no reference left", () => {
  const Money = z.object({ id: z.string(), $ref: z.string() }).meta({
    id: "Money",
  });
  const details = z.object({ price: Money, cost: Money.nullable(), part: Part })
    .meta({ id: "Sale" });
  const SaleError = defineError("SaleError", { status: 409, details });
  const { schema } =
    openApiResponses({ SaleError })[409].content["application/json"];
  const { price, cost, part } = schema.properties.details.properties;
  assertEquals([Object.keys(price.properties), cost.anyOf[0]], [
    ["id", "$ref"],
    price,
  ]);
  assertEquals(part.properties.parts.items, {});
  assertEquals(JSON.stringify(schema).match(/"(\$ref|\$?id)":"|\$defs/), null);
});

Deno.test("a 401 has its challenge, and a class with retryAfter that header", () => {
  const { UnauthorizedError, TooManyRequestsError, UnavailableError } = errors;
  const responses = openApiResponses({
    UnauthorizedError,
    OutOfStockError,
    TooManyRequestsError,
    UnavailableError,
  });
  assertEquals(
    Object.values(responses).map((it) => Object.keys(it.headers ?? {})),
    [["WWW-Authenticate"], [], ["Retry-After"], ["Retry-After"]],
  );
});

Deno.test("a format of the app's own gives its schema and its type", () => {
  const contentOf = (more) =>
    openApiResponses({ OutOfStockError }, {
      format: { write() {}, read() {}, ...more },
    })[409].content;
  assertEquals(contentOf(), { "application/json": { schema: {} } });
  for (const schema of [z.string(), { type: "string" }]) {
    assertEquals(contentOf({ schema, contentType: "text/plain" }), {
      "text/plain": { schema: { type: "string" } },
    });
  }
  assertThrows(
    () => contentOf({ schema: v.string() }),
    Error,
    "offers no JSON Schema",
  );
});

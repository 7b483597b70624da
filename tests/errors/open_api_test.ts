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

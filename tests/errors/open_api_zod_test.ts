import {
  ArgumentInvalidError,
  DatabaseError,
  defineError,
  NotFoundError,
  openApiResponses,
  shape,
  toProblemDetails,
  UnauthorizedError,
  ValidationError,
} from "@barback/kit/errors";
import { errorHandler, failWith } from "@barback/kit/middleware";
import { OpenAPIHono, z } from "@hono/zod-openapi";
import { assert, assertEquals, assertThrows } from "@std/assert";
import Ajv from "ajv/dist/2020.js";
import { type } from "arktype";
import { outOfStock, OutOfStockError } from "../support/defined.ts";

const Part = z.object({
  id: z.string().nullable(),
  get parts() {
    return z.array(Part);
  },
});
const Price = z.object({ cents: z.number() }).openapi("Price");
const TreeError = defineError("TreeError", { status: 409, details: Part });
const PriceError = defineError("PriceError", { status: 409, details: Price });
const ListedError = defineError("ListedError", {
  status: 402,
  details: shape({ id: true }),
});
const LateError = defineError("LateError", {
  status: 410,
  details: type({ at: "string | null" }),
});
const ChildError = defineError("ChildError", { extends: PriceError });

/** The app's own documents, in OpenAPI 3.0 and 3.1. */
function documentsOf(responses) {
  const app = new OpenAPIHono().openapi(
    { method: "get", path: "/", responses },
    () => {},
  );
  const info = { title: "Shop", version: "1" };
  return [
    app.getOpenAPIDocument({ openapi: "3.0.3", info }),
    app.getOpenAPI31Document({ openapi: "3.1.0", info }),
  ];
}

for (const format of ["json", "problem"]) {
  Deno.test(`real responses fit the Zod schemas and both documents as ${format}, and wrong ones do not`, async () => {
    const errors = [
      [outOfStock(), { left: "two" }],
      [new TreeError({ id: null, parts: [{ id: "a", parts: [] }] }), {
        id: 1,
        parts: [],
      }],
      [new PriceError({ cents: 1 }), { cents: "1" }],
      [new ChildError({ cents: 1 }), {}],
      [new ListedError({ id: 1 }), "text"],
      [new LateError({ at: null }), { at: 1 }],
      [new ValidationError({ issues: [{ message: "Bad" }] })],
      [new UnauthorizedError()],
      [new DatabaseError()],
    ];
    const classes = Object.fromEntries(
      errors.map(([it]) => [it.name, it.constructor]),
    );
    const responses = openApiResponses(classes, { zod: z, format });
    const documents = documentsOf(responses);
    assertEquals(Object.keys(documents[0].components.schemas), ["Price"]);

    for (const [error, wrongDetails] of errors) {
      const response = await new OpenAPIHono()
        .onError(errorHandler({ strict: true, format, withError() {} }))
        .get("/", () => failWith(error)).request("/");
      const body = await response.json();
      const schemaIn = (responses) =>
        responses[response.status].content[response.headers.get("content-type")]
          .schema;
      assertEquals(schemaIn(responses).parse(body), body);
      for (const { paths, components } of documents) {
        const fits = new Ajv({ strict: false })
          .compile({ ...schemaIn(paths["/"].get.responses), components });
        assert(fits(body), `${error.name}: ${JSON.stringify(fits.errors)}`);
        assert(!fits({}), error.name);
        if (wrongDetails) {
          assert(!fits({ ...body, details: wrongDetails }), error.name);
        }
      }
    }
  });
}

Deno.test("a format gives a schema for each status, and a route its descriptions", () => {
  const options = {
    format: {
      write: toProblemDetails,
      schema: z.object({ message: z.string() }),
      schemas: { 422: { type: "array", items: { type: "string" } } },
    },
    descriptions: { 404: "No such task" },
  };
  const classes = { NotFoundError, ValidationError };
  for (
    const responses of [
      openApiResponses(classes, options),
      ...documentsOf(openApiResponses(classes, { ...options, zod: z }))
        .map(({ paths }) => paths["/"].get.responses),
    ]
  ) {
    assertEquals(
      Object.values(responses).map((
        it,
      ) => [it.description, it.content["application/json"].schema.type]),
      [["No such task", "object"], ["Unprocessable Content", "array"]],
    );
  }
});

Deno.test("openApiResponses() refuses a wrong zod, descriptions or schemas", () => {
  for (
    const [options, message] of [
      [{ zod: { object() {} } }, "the z of Zod 4"],
      [{ descriptions: { OutOfStockError: "None left" } }, "strings by status"],
      [{ descriptions: { 409: 1 } }, "strings by status"],
      [
        { format: { write() {}, schemas: { 409: "object" } } },
        "has a schema that is not an object",
      ],
    ]
  ) {
    assertThrows(
      () => openApiResponses({ OutOfStockError }, options),
      ArgumentInvalidError,
      message,
    );
  }
});

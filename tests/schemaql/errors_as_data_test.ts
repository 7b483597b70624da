import * as errors from "@barback/kit/errors";
import { yogaErrorHandler } from "@barback/kit/middleware";
import {
  defineConfig,
  schemaConfig,
  SchemaQLError,
} from "@barback/kit/schemaql";
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { executeSync, parse } from "graphql";
import { createSchema, createYoga } from "graphql-yoga";
import { restoreSettings } from "../support/catalogue.ts";
import { MESSAGE, outOfStock, OutOfStockError } from "../support/defined.ts";

const {
  ConflictError,
  NoAccessError,
  NotFoundError,
  UnavailableError,
  ValidationError,
} = errors;
const PLAIN = { ConflictError, NoAccessError, NotFoundError, UnavailableError };

const treeOf = (resolve, more) => ({
  "schema.config": defineConfig({
    strict: true,
    errors: { ...PLAIN, OutOfStockError, ValidationError },
  }),
  "api": `type Order { id: ID!, again: Result }
    type OutOfStockError { message: String!, code: String!, left: Int!, cost: String, data: String, cause: String, stack: String, constructor: String }
    type ValidationError { errors: [Issue!]! }
    type Issue { detail: String!, pointer: String! }
    ${
    Object.keys(PLAIN).map((it) =>
      `type ${it} { message: String!, code: String! }`
    ).join("\n")
  }
    union Result = Order | ${
    Object.keys(PLAIN).join(" | ")
  } | OutOfStockError | ValidationError
    union Narrow = Order | Issue | NoAccessError
    type Query { order: Result!, narrow: Narrow, plain: Order }`,
  "api.resolvers": {
    Query: { order: resolve, narrow: resolve, plain: resolve },
    Narrow: { __resolveType: (it) => it.id && "Order" },
    ...more,
  },
});

const ORDER = `{ order { __typename
  ... on OutOfStockError { message code left cost data cause stack constructor }
  ... on NotFoundError { message code }
  ... on ConflictError { code }
  ... on ValidationError { errors { detail pointer } }
} }`;

async function ask(resolve, query = ORDER) {
  const yoga = createYoga({
    schema: createSchema(schemaConfig(treeOf(resolve))),
    plugins: [yogaErrorHandler({ strict: true, withError() {} })],
  });
  const response = await yoga.fetch(
    `http://localhost/graphql?query=${encodeURIComponent(query)}`,
  );
  const { data, errors } = await response.json();
  return errors ? errors[0].extensions.status : Object.values(data)[0];
}
const fail = (error) => {
  throw error;
};

Deno.test("a listed error is the field's value, with nothing private in reach", async () => {
  for (
    const resolve of [
      () => fail(outOfStock()),
      () => Promise.reject(outOfStock()),
      outOfStock,
    ]
  ) {
    assertEquals(await ask(resolve), {
      __typename: "OutOfStockError",
      message: MESSAGE,
      code: "OUT_OF_STOCK",
      left: 2,
      cost: null,
      data: null,
      cause: null,
      stack: null,
      constructor: null,
    });
  }
  const issues = [{ message: "Short", path: ["a"] }];
  assertEquals(
    (await ask(() => fail(new ValidationError({ issues })))).errors,
    [{ detail: "Short", pointer: "#/a" }],
  );
  const source = () => ({ id: 1, again: () => fail(outOfStock()) });
  assertEquals(await ask(source, "{ plain { again { __typename } } }"), {
    again: { __typename: "OutOfStockError" },
  });
});

Deno.test("the nearest listed class counts, and a masked denial is a NotFoundError", async () => {
  using _ = restoreSettings();
  const LateError = errors.defineError("LateError", { status: 409 });
  assertEquals(await ask(() => fail(new LateError())), {
    __typename: "ConflictError",
    code: "LATE",
  });
  errors.maskNoAccessErrors();
  const deny = () =>
    fail(new NoAccessError({ resource: "order", message: "PRIVATE" }));
  assertEquals(
    await ask(deny),
    await ask(() => fail(new NotFoundError({ resource: "order" }))),
  );
  assertEquals(await ask(deny, "{ narrow { __typename } }"), 404);
});

Deno.test("a hidden error, a server error and one outside the union go to errors", async () => {
  const upstream = await errors.errorFromResponse(
    new Response(null, { status: 404 }),
  );
  for (
    const [thrown, status] of [
      [new ConflictError({ expose: false }), 409],
      [new UnavailableError(), 503],
      [Object.assign(upstream, { expose: true }), 502],
      [
        errors.wrapError(
          Object.assign(new Error("PRIVATE"), { status: 404 }),
        )[0],
        500,
      ],
      [new errors.UnauthorizedError(), 401],
      [new OutOfStockError({ left: "two" }), 500],
      ["text", 500],
    ]
  ) assertEquals(await ask(() => fail(thrown)), status);
});

Deno.test("a __resolveType is asked about the other members alone", async () => {
  const query = "{ narrow { __typename } }";
  assertEquals(await ask(() => ({ id: 1 }), query), { __typename: "Order" });
  assertEquals(await ask(() => fail(new NoAccessError()), query), {
    __typename: "NoAccessError",
  });
  assertThrows(
    () => schemaConfig(treeOf(outOfStock, { Narrow: {} })),
    SchemaQLError,
    "Narrow needs __resolveType",
  );
});

Deno.test("other fields keep their resolver, and one that succeeds at once stays synchronous", () => {
  const resolve = () => ({ id: 1 });
  const config = schemaConfig(treeOf(resolve));
  assertStrictEquals(config.resolvers.Query.plain, resolve);
  const { data } = executeSync({
    schema: createSchema(config),
    document: parse(ORDER),
  });
  assertEquals(data.order.__typename, "Order");
});

Deno.test("a listed class that no union holds is a schema error, and a wrong key is refused", () => {
  const tree = { A: { model: "{ a: Int }" } };
  assertThrows(
    () => schemaConfig(tree, { errors: { NotFoundError } }),
    SchemaQLError,
    "no union holds it",
  );
  assertThrows(
    () => defineConfig({ errors: { Gone: NotFoundError } }),
    errors.ArgumentInvalidError,
    "not the name of its class",
  );
});

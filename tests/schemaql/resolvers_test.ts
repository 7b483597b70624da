import { ArgumentInvalidError } from "@barback/kit/errors";
import {
  defineType,
  schemaConfig,
  schemaQL,
  SchemaQLError,
} from "@barback/kit/schemaql";
import { deepRequire } from "@barback/kit/utils";
import { makeExecutableSchema } from "@graphql-tools/schema";
import {
  assertEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { graphql, GraphQLScalarType } from "graphql";
import { folder } from "../support/files.ts";
import { LIBRARY, QUERY, RESULT } from "../support/library_folder.mjs";
import { serve } from "../support/servers.ts";
import { YOGAS } from "../support/versions.ts";

const OK = { model: "{ price: Int, model: Int }" };
const price = () => 1;

for (const [name, { createSchema, createYoga }] of YOGAS) {
  for (const flatten of [false, true]) {
    Deno.test(`${name} serves a ${flatten ? "flat" : "nested"} folder on graphql 17`, async () => {
      await using dir = await folder(LIBRARY);
      const tree = await deepRequire(dir.path, {
        extensions: ["mjs", "graphql"],
        flatten,
      });
      // A flat key holds the path, so each type needs its name.
      for (const [key, value] of flatten ? Object.entries(tree) : []) {
        if (value.model) tree[key] = { ...value, name: key.split("_").at(-1) };
      }
      const config = schemaConfig(tree);
      assertEquals(config.typeDefs, schemaQL(tree));
      await using server = serve(createYoga({ schema: createSchema(config) }));
      const ask = (query, accept) =>
        fetch(`${server.url}/graphql?query=${encodeURIComponent(query)}`, {
          headers: { accept },
        });

      assertEquals(await (await ask(QUERY, "application/json")).json(), RESULT);
      const events =
        await (await ask("subscription { count(to: 2) }", "text/event-stream"))
          .text();
      assertEquals(events.match(/"count":\d+/g), ['"count":10', '"count":20']);
    });
  }
}

Deno.test("a GraphQLScalarType is passed on, and never renames its type", () => {
  const Day = new GraphQLScalarType({ name: "Day", serialize: price });
  const scalar = { kind: "scalar", resolvers: Day };
  const { resolvers } = schemaConfig({ Day: scalar, Birthday: scalar });
  assertStrictEquals(resolvers.Day, Day);
  assertEquals([resolvers.Birthday.name, resolvers.Birthday.serialize], [
    undefined,
    price,
  ]);
});

Deno.test("resolvers beside SDL belong to the type of that name, or are given by type", () => {
  for (const own of [{ price }, { A: { price } }]) {
    const { resolvers } = schemaConfig({
      "A": "type A { price: Int }",
      "A.resolvers": own,
    });
    assertEquals(resolvers, { A: { price } });
  }
});

Deno.test("a child called resolvers is a type if it has a model, and a field may be called model", () => {
  assertStringIncludes(
    schemaQL({ A: { ...OK, resolvers: OK } }),
    "type resolvers",
  );
  assertStringIncludes(
    schemaQL({ A: { ...OK, resolvers: { B: OK } } }),
    "type B",
  );
  assertEquals(
    schemaConfig({ A: { ...OK, resolvers: { model: price } } }).resolvers,
    { A: { model: price } },
  );
});

const withResolvers = (resolvers, A = OK) => ({
  a: { A, "A.resolvers": resolvers },
});

for (
  const [tree, place, text] of [
    [
      withResolvers({ prize: price }),
      "a/A.resolvers",
      "'A' has no field 'prize'.\n  Did you mean 'price'?",
    ],
    [
      withResolvers({ __resolveType: price }),
      "a/A.resolvers",
      "no field '__resolveType'",
    ],
    [
      withResolvers({ price: 1 }),
      "a/A.resolvers",
      "is a number, and must be a function",
    ],
    [withResolvers({ price: undefined }), "a/A.resolvers", "is undefined"],
    [
      withResolvers({ price: { subscibe: price } }),
      "a/A.resolvers",
      "as 'subscibe'",
    ],
    [withResolvers({ price: {} }), "a/A.resolvers", "is empty"],
    [withResolvers(price), "a/A.resolvers", "are a function"],
    [
      withResolvers(new (class Mine {})()),
      "a/A.resolvers",
      "an instance of Mine",
    ],
    [
      withResolvers({ price }, { ...OK, resolvers: { price } }),
      "a/A.resolvers",
      "also has a resolver in a/A.",
    ],
    [
      withResolvers({ SMAL: 1 }, { kind: "enum", model: "{ SMALL }" }),
      "a/A.resolvers",
      "no value 'SMAL'",
    ],
    [
      withResolvers({ serialise: price }, { kind: "scalar" }),
      "a/A.resolvers",
      "Did you mean 'serialize'?",
    ],
    [
      withResolvers({ parseLiteral: price }, { kind: "scalar" }),
      "a/A.resolvers",
      "parseValue",
    ],
    [
      withResolvers({ price }, { ...OK, kind: "input" }),
      "a/A.resolvers",
      "an input type",
    ],
    [
      withResolvers({ Qurey: {} }, "type Query { a: Int }"),
      "a/A.resolvers",
      "Did you mean 'Query'?",
    ],
    [withResolvers(price, "type Query { a: Int }"), "a/A.resolvers", "by type"],
    [withResolvers({ price }, { model: "{" }), "a/A:1:2", "Syntax Error"],
    [withResolvers({ price }, { modle: "{}" }), "a/A", "has no model"],
    [
      { "Product": OK, "Prodcut.resolvers": {} },
      "Prodcut.resolvers",
      "Did you mean 'Product.resolvers'?",
    ],
    [{ a: { "index.resolvers": {} } }, "a/index.resolvers", "have no type"],
    [
      { a: { A: OK, resolvers: { price } } },
      "a/resolvers",
      "Product.resolvers.ts",
    ],
    [
      {
        a: { Query: { ...OK, resolvers: { price } } },
        b: { Query: { model: "{ b: ID }", resolvers: { price } } },
      },
      "b/Query",
      "also has a resolver in a/Query.",
    ],
  ]
) {
  Deno.test(`schemaConfig() reports at ${place}: ${text.split("\n")[0]}`, () => {
    const { message, faults } = assertThrows(
      () => schemaConfig(tree),
      SchemaQLError,
    );
    assertEquals([faults.length, message.split(": ")[0]], [1, place], message);
    assertStringIncludes(message, text);
  });
}

Deno.test("an error in resolvers is reported with the schema errors", () => {
  const tree = { ...withResolvers({ prize: price }), B: { model: "{" } };
  assertEquals(
    assertThrows(() => schemaQL(tree), SchemaQLError).faults.length,
    2,
  );
});

Deno.test("schemaConfig() refuses a tree with no type", () => {
  for (const tree of [{}, { empty: "# nothing" }]) {
    assertThrows(() => schemaConfig(tree), ArgumentInvalidError, "has no type");
  }
});

Deno.test("defineType() returns its argument", () => {
  assertStrictEquals(defineType(OK), OK);
});

async function query(tree, source) {
  const schema = makeExecutableSchema(schemaConfig(tree));
  return JSON.parse(JSON.stringify(await graphql({ schema, source })));
}

Deno.test("a field such as constructor reads its source, and nothing that every object has", async () => {
  class Car {
    toString() {
      return "a car";
    }
  }
  const tree = {
    Query: { model: "{ cars: [Car], constructor: String }" },
    Car: { model: "{ constructor: String, toString: String }" },
    "Query.resolvers": { cars: () => [{ constructor: "Lotus" }, new Car()] },
  };
  assertEquals(
    await query(tree, "{ constructor cars { constructor toString } }"),
    {
      data: {
        constructor: null,
        cars: [
          { constructor: "Lotus", toString: null },
          { constructor: null, toString: "a car" },
        ],
      },
    },
  );
});

Deno.test("a tree with no resolvers leaves a field such as constructor to the app's own map", async () => {
  const { typeDefs, resolvers } = schemaConfig({
    Query: { model: "{ constructor: String }" },
  });
  const own = { Query: { constructor: () => "Lotus" } };
  const schema = makeExecutableSchema({
    typeDefs,
    resolvers: [resolvers, own],
  });
  const { data } = await graphql({ schema, source: "{ constructor }" });
  assertEquals(data.constructor, "Lotus");
});

Deno.test("a class's instance gives a type its resolvers, and keeps its other members", async () => {
  class Base {
    b() {
      return this.twice();
    }
  }
  class Resolvers extends Base {
    #n = 1;
    db = {};
    a = () => this.#n;
    twice() {
      return this.#n * 2;
    }
  }
  class ByType {
    Query = new Resolvers();
  }
  const fields = "{ a: Int, b: Int }";
  for (
    const files of [
      { Query: { model: fields }, "Query.resolvers": new Resolvers() },
      { Query: `type Query ${fields}`, "Query.resolvers": new Resolvers() },
      { all: `type Query ${fields}`, "all.resolvers": new ByType() },
    ]
  ) {
    const tree = { "schema.config": { strict: true }, ...files };
    assertEquals(await query(tree, "{ a b }"), { data: { a: 1, b: 2 } });
  }
});

Deno.test("a union that cannot be resolved suggests listing its error class", () => {
  const tree = {
    a: "type Query { a: A } union A = B | GoneError type B { b: ID } type GoneError { b: ID }",
    "a.resolvers": { Query: { a: () => null } },
  };
  assertThrows(
    () => schemaConfig(tree, { strict: true }),
    SchemaQLError,
    "If 'GoneError' is an error class, list it in errors.",
  );
});

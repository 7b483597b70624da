import { schemaConfig, schemaQL, SchemaQLError } from "@barback/kit/schemaql";
import { assertEquals, assertThrows } from "@std/assert";
import { build } from "../support/schema.ts";

const link = (imports, version = "v2.9") =>
  `@link(url: "https://specs.apollo.dev/federation/${version}", import: [${imports}])`;

Deno.test("a scalar and a directive that two files repeat are printed once", () => {
  const shared =
    '"Any value"\nscalar Json\ndirective @cost(n: Int) on FIELD_DEFINITION\n';
  const tree = {
    a: `${shared}type Query { a: Json @cost(n: 1) }`,
    b: `type Query { b: Json }\n${shared.replace("n: Int", " n:Int ")}`,
  };
  assertEquals(Object.keys(build(tree).getQueryType().getFields()), ["a", "b"]);
  assertEquals(schemaQL(tree).match(/scalar|directive|Any value/g).length, 3);
});

Deno.test("the resolvers beside a scalar's repeat are the scalar's", () => {
  const { resolvers } = schemaConfig({
    a: "scalar Json",
    b: { "Json": "scalar Json", "Json.resolvers": { serialize: () => 7 } },
  });
  assertEquals(resolvers.Json.serialize(), 7);
});

Deno.test("a @link that two files repeat is printed once, and the rest of its extension stays", () => {
  const keys = link('"@key"');
  const sdl = schemaQL({
    a: `extend schema ${keys}\ntype A @key(fields: "a") { a: Int }`,
    b: `extend schema ${keys}\ntype B @key(fields: "a") { a: Int }`,
    c: `extend schema ${keys} @link(url: "https://example.com/other/v1.0")`,
  }, { with: [] });
  assertEquals(sdl.match(/extend schema|federation|other/g), [
    "extend schema",
    "federation",
    "extend schema",
    "other",
  ]);
});

Deno.test("two that differ are a fault", () => {
  for (
    const [a, b, message] of [
      ["scalar Json", '"Other"\nscalar Json', "defined twice"],
      ["directive @a on OBJECT", "directive @a on ENUM", "only one directive"],
      [
        `extend schema ${link('"@key"')}`,
        `extend schema ${link('"@tag"')}`,
        "the two differ",
      ],
      [
        `extend schema ${link("")}`,
        `extend schema ${link("", "v2.3")}`,
        "the two differ",
      ],
    ]
  ) assertThrows(() => schemaQL({ a, b }), SchemaQLError, message);
});

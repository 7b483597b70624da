import { schemaQL, SchemaQLError } from "@barback/kit/schemaql";
import { schema as github } from "@octokit/graphql-schema";
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { GraphQLScalarType, parse } from "graphql";
import { build, fieldsOf } from "../support/schema.ts";

const type = (model, more) => ({ model, ...more });
const extension = (model, more) => type(model, { extend: true, ...more });
const OK = type("{ a: Int }");
const refusal = (tree, options) =>
  assertThrows(() => schemaQL(tree, options), SchemaQLError);

Deno.test("a root type is merged from any number of files", () => {
  const tree = {
    a: { Query: type("{ a: Int! // first\n}", { description: "One" }) },
    b: { Query: type("{ b(of: A): ID }", { description: "Two" }), A: OK },
    c: { Query: extension("{ c: Int }"), Mutation: extension("{ d: Int }") },
  };
  const schema = build(tree);
  assertEquals(fieldsOf(schema, "Query"), "a: Int!, b(of: InputA): ID, c: Int");
  assertEquals(
    schema.getType("Query").description,
    "One\n\nTwo\n* **a** - first",
  );
  assertEquals(fieldsOf(schema, "Mutation"), "d: Int");
});

Deno.test("extend: true adds to a type of any kind, and to its twins", () => {
  const schema = build({
    a: {
      User: extension("{ age: Int!, secret: ID }", {
        implements: "Aged",
        input: { omit: ["secret"], patch: true },
      }),
      Role: extension("{ GUEST }"),
      Any: extension("Aged2"),
      Filter: extension("{ like: User! }"),
      more: extension("{ hidden: ID }", { name: "User", input: false }),
    },
    b: {
      User: type("{ name: String! }"),
      Role: type("{ ADMIN }", { kind: "enum" }),
      Any: type("User", { kind: "union" }),
      Filter: type("{ n: Int }", { kind: "input" }),
      Aged: type("{ age: Int }", { kind: "interface" }),
      Aged2: OK,
    },
  });
  assertEquals(
    ["User", "InputUser", "PatchUser", "Filter"].map((it) =>
      fieldsOf(schema, it)
    ),
    [
      "name: String, age: Int, secret: ID, hidden: ID",
      "name: String!, age: Int!",
      "name: String, age: Int",
      "n: Int, like: InputUser!",
    ],
  );
  assertEquals(`${schema.getType("User").getInterfaces()}`, "Aged");
  assertEquals(`${schema.getType("Any").getTypes()}`, "User,Aged2");
  assertEquals(schema.getType("Role").getValues().map((it) => it.name), [
    "ADMIN",
    "GUEST",
  ]);
});

Deno.test("a patch is the twin with every field optional", () => {
  const schema = build({
    shop: {
      Order: type("{ id: ID!, tags: [ID!]!, line: Line! }", {
        input: { patch: true },
      }),
    },
    Line: OK,
    Query: type("{ a(by: PatchOrder, or: Patchshop_Order): Int }"),
  });
  assertEquals(
    fieldsOf(schema, "PatchOrder"),
    "id: ID, tags: [ID!], line: InputLine",
  );
  assertEquals(
    fieldsOf(schema, "Query"),
    "a(by: PatchOrder, or: PatchOrder): Int",
  );
  assertEquals(schema.getType("PatchLine"), undefined);
});

Deno.test("plain SDL is printed as it is written, and refers to models as they do to it", () => {
  const legacy =
    "# kept\ntype Old{ a : Int!  user(like: InputUser): User }\nenum Size { S }\nextend input InputUser { n: Int }";
  const tree = {
    User: type("{ old: Old, size: Size! }"),
    old: { legacy, empty: "# nothing yet\n" },
    Old: extension("{ b: Int }", { description: "More" }),
  };
  assertStringIncludes(schemaQL(tree), `\n${legacy}\n`);
  assertStringIncludes(
    schemaQL(tree),
    "# More\nextend type Old {\n  b: Int\n}\n",
  );
  const schema = build(tree);
  assertEquals(fieldsOf(schema, "InputUser"), "size: Size!, n: Int");
  assertEquals(schema.getType("InputOld"), undefined);
});

Deno.test("a document counts as its SDL, as it is now", () => {
  const written = "type   A { a: Int }\nscalar B\n";
  const document = parse(written);
  assertEquals(schemaQL({ document }), written);
  assertEquals(
    schemaQL({
      a: { ...document, definitions: document.definitions.slice(1) },
    }),
    "scalar B\n",
  );
});

Deno.test("roots merge across models and SDL", () => {
  const [a, b, c] = [
    '"First"\ntype Query { a: Int }',
    '"""Two\nlines"""\ntype Query { b: Int }',
    "extend type Query { c: Int }",
  ];
  const Query = type("{ d: Int }");
  for (
    const [tree, fields] of [[{ a, b, c, Query }, "a,d,b,c"], [{ c }, "c"], [{
      c,
      Query,
    }, "d,c"]]
  ) {
    assertEquals(
      `${Object.keys(build(tree).getQueryType().getFields())}`,
      fields,
    );
  }
  assertEquals(schemaQL({ c }, { with: a }), `${c}\n`);
});

Deno.test("plain SDL may lean on names that are the caller's to define", () => {
  const legacy = "type A implements Theirs @key { a: Day } union U = Mine\n";
  assertEquals(schemaQL({ legacy }), legacy);
});

Deno.test("with is checked against, and not printed", () => {
  const tree = { A: type("{ day: Day, theirs: Theirs }") };
  const sdl =
    "type A {\n  day: Day\n  theirs: Theirs\n}\n\ninput InputA {\n  day: Day\n}\n";
  assertEquals(
    schemaQL(tree, { with: ["scalar Day", parse("type Theirs { a: Int }")] }),
    sdl,
  );
  assertStringIncludes(
    refusal(tree, { with: "scalar Day" }).message,
    "Nothing defines 'Theirs'",
  );
  assertStringIncludes(
    schemaQL({ B: extension("{ b: Int }") }, { with: "type B { a: Int }" }),
    "extend type B",
  );
});

Deno.test("a twin keeps the directives that are declared for inputs", () => {
  const declared =
    `directive @auth on OBJECT | INPUT_OBJECT | FIELD_DEFINITION | INPUT_FIELD_DEFINITION
    directive @constraint(max: Int) on INPUT_FIELD_DEFINITION
    directive @cache on OBJECT | FIELD_DEFINITION\n`;
  const A = type("@auth @cache { a: Int @auth @constraint(max: 3) @cache }", {
    input: { patch: true },
  });
  const input = (name) =>
    `input ${name} @auth {\n  a: Int @auth @constraint(max: 3)\n}\n`;
  const sdl = [
    "type A @auth @cache {\n  a: Int @auth @cache\n}\n",
    input("InputA"),
    input("PatchA"),
  ].join("\n");
  assertEquals(schemaQL({ A }, { with: declared }), sdl);
  assertEquals(schemaQL({ A, declared }), `${sdl}\n${declared}`);
  build({ A, declared });
});

const LINK = `extend schema
  @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", { name: "@inaccessible", as: "@hidden" }, "FieldSet"])
  @link(url: "https://example.com/mine/v1.0", import: ["@mine"])`;

Deno.test("the directives that a @link imports are known", () => {
  const sdl = schemaQL({
    link: LINK,
    A: type(
      '@key(fields: "id") @federation__shareable @mine(any: 1) { id: ID!, cost: Int @hidden }',
    ),
    B: extension('@key(fields: "id") { id: ID! }'),
  }, { with: [] });
  assertStringIncludes(
    sdl,
    "input InputA {\n  id: ID!\n  cost: Int @hidden\n}",
  );
  assertStringIncludes(sdl, 'extend type B @key(fields: "id") {');
});

for (
  const [tree, place, text, outside] of [
    [
      { a: { Query: OK }, b: { Query: type("{ b: ID\n a: ID }") } },
      "b/Query:2:2",
      "'Query.a' is also defined in a/Query.",
    ],
    [
      { a: { A: extension("{ a: ID }") }, b: { A: OK } },
      "a/A:1:3",
      "also defined in b/A.",
    ],
    [
      { A: OK, old: "extend type A { a: ID }" },
      "A:1:3",
      "also defined in old.",
    ],
    [
      { a: "type Query { a: ID }", b: "type Query { a: ID }" },
      "b:1:14",
      "also defined in a.",
    ],
    [{ a: { A: OK }, b: { A: OK } }, "b/A", "extend: true"],
    [{ A: OK, old: "type A { a: ID }" }, "A", "also the name of old"],
    [
      { a: "scalar A", b: 'scalar A @specifiedBy(url: "a")' },
      "b:1:8",
      "defined twice: here and in a.",
    ],
    [
      { Product: OK, Prodcut: extension("{ b: ID }") },
      "Prodcut",
      "Did you mean 'Product'?",
    ],
    [
      { A: OK, b: { A: extension("{ B }", { kind: "enum" }) } },
      "b/A",
      "is of the kind 'type'",
    ],
    [
      { A: type("{ a: ID }", { input: { patch: true } }), PatchA: OK },
      "A",
      "twin is taken by PatchA",
    ],
    [
      { A: type("{ a: ID }", { input: { pach: true } }) },
      "A",
      "'input' must be",
    ],
    [
      {
        N: type("{ id: ID }", { kind: "interface" }),
        A: OK,
        b: { A: extension("{\n id: Int }", { implements: "N" }) },
      },
      "b/A:2:2",
      "expects type ID",
    ],
    [{ old: "type A {\n a ID }" }, "old:2:4", "Syntax Error"],
    [{ old: "typ A { a: ID }" }, "old:1:1", "Syntax Error"],
    [{ old: "query { a }" }, "old:1:1", "an operation"],
    [{ A: OK, old: "type B { b(a: A): ID }" }, "old:1:15", "Input Type"],
    [{ old: "type B { b: ID, b: ID }" }, "old:1:17", "only be defined once"],
    [
      { old: "type B { b: ID @deprecated(why: 1) }" },
      "old:1:28",
      "Unknown argument",
    ],
    [
      { old: "directive @a(n: Int!) on OBJECT", A: type("@a { a: ID }") },
      "A:1:1",
      "required",
    ],
    [
      { link: LINK, A: type('@key(feilds: "a", fields: "a") { a: ID }') },
      "A:1:1",
      'Did you mean "fields"',
    ],
    [
      { link: LINK, A: type("@shareable { a: ID }") },
      "A:1:1",
      'Unknown directive "@shareable"',
      "",
    ],
    [
      { Query: OK },
      "with:1:13",
      "Did you mean 'Query'?",
      "extend type Qurey { b: Int }",
    ],
    [
      { Query: OK },
      "Query:1:3",
      "also defined in with.",
      "extend type Query { a: Int }",
    ],
    [{ A: OK }, "with:1:13", "extends it as 'enum'", "extend enum A { B }"],
    [
      { A: OK },
      "with:1:26",
      "only be defined once",
      "type B { c: ID, d: ID,   c: ID }",
    ],
    [
      { A: OK },
      "A:1:3",
      "also defined in with.",
      "extend input InputA { a: Int }",
    ],
    [
      { A: OK },
      "with:1:35",
      "only one directive",
      "directive @a on OBJECT directive @a on OBJECT",
    ],
    [
      { A: OK },
      "with:1:21",
      "only one schema",
      "schema { query: A } schema { mutation: A }",
    ],
    [
      { A: type("@a { a: ID }") },
      "with:1:38",
      "only be used once",
      "directive @a on OBJECT extend type A @a",
    ],
    [
      { A: OK },
      "with:1:22",
      "only be defined once",
      "directive @a(b: Int, b: ID) on OBJECT",
    ],
    [
      { Day: new GraphQLScalarType({ name: "Day" }) },
      "Day",
      "it is an instance of GraphQLScalarType",
    ],
    [
      { config: { db: { port: 1 }, cache: { size: 2 } } },
      "config",
      "it is an object",
    ],
    [{ seen: new Map() }, "seen", "instance of Map"],
    [{ greeting: "hello" }, "greeting", "it is a string"],
    [
      { Ship: type("type Ship { a: Int }") },
      "Ship:1:1",
      "starts with 'type Ship'",
    ],
    [
      { Ship: type("# a\n extend type Ship { a: Int }") },
      "Ship:2:2",
      "Leave that off: the file names the type, and extend: true",
    ],
    [{ Size: type("enum Size { S }") }, "Size:1:1", 'kind: "enum"'],
    [
      { U: type("union U = A | B", { kind: "union" }) },
      "U:1:1",
      "Leave that off",
    ],
  ]
) {
  Deno.test(`schemaQL() reports at ${place}: ${text}`, () => {
    const { message, faults } = refusal(tree, { with: outside });
    assertEquals([faults.length, message.split(": ")[0]], [1, place], message);
    assertStringIncludes(message, text);
  });
}

Deno.test("GitHub's schema passes as one file of plain SDL", () => {
  assertEquals(
    schemaQL({ github: github.idl }, { with: [] }).trim(),
    github.idl.trim(),
  );
});

Deno.test("plain SDL may have 8 MiB and 100 brackets, and no more", () => {
  const large = `scalar A\n#${"é".repeat((2 ** 23 - 10) / 2)}`;
  const deep = (depth) =>
    `type A { a: ${"[".repeat(depth - 1)}Int${"]".repeat(depth - 1)} }`;
  for (
    const [fits, over, text] of [[large, `${large}x`, "over 8 MiB"], [
      deep(100),
      deep(101),
      "over 100",
    ]]
  ) {
    assertEquals(schemaQL({ sdl: fits }), `${fits}\n`);
    assertStringIncludes(refusal({ sdl: over }).message, text);
  }
});

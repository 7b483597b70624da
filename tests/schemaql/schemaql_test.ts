import { schemaQL } from "@barback/kit/schemaql";
import { assertEquals } from "@std/assert";
import { build, fieldsOf } from "../support/schema.ts";

const type = (model, more) => ({ model, ...more });
const ERROR = {
  Error: {
    description: "Error info",
    model: "{\n  type: String!,    // type of error\n  trace: String\n}",
  },
};

Deno.test("schemaQL() writes a type and its twin, with descriptions", () => {
  const head = '"""\nError info\n* **type** - type of error\n"""\n';
  assertEquals(
    schemaQL(ERROR),
    `${head}type Error {\n  "type of error"\n  type: String\n  trace: String\n}\n\n${head}input InputError {\n  "type of error"\n  type: String!\n  trace: String\n}\n`,
  );
  assertEquals(schemaQL({}), "");
});

Deno.test("schemaQL() can write comments in place of descriptions", () => {
  const tree = {
    A: {
      description: "one\rtype Evil { a: Int }",
      input: false,
      model: "{ a: Int # two\n}",
    },
  };
  assertEquals(
    schemaQL(tree, { descriptions: "comments" }),
    "# one\n# type Evil { a: Int }\n# * **a** - two\ntype A {\n  # two\n  a: Int\n}\n",
  );
});

Deno.test("a comment describes the field before it, or the one below", () => {
  const fields = build({
    A: type(`{
    // a heading, apart

    // first line
    # second line
    above: Int
    after: Int, // "quoted" \\ """ 日本語
    plain(url: String = "http://a # b" // of the argument
    ): Int
    "written" both: Int # and a comment
    """a " // \\""" b""" block: Int
    left: Int right: Int } // the last`),
  }).getType("A").getFields();
  assertEquals(Object.values(fields).map((it) => it.description), [
    "first line\nsecond line",
    '"quoted" \\ """ 日本語',
    undefined,
    "written\nand a comment",
    'a " // """ b',
    undefined,
    "the last",
  ]);
  assertEquals([
    fields.plain.args[0].description,
    fields.plain.args[0].default.literal.value,
  ], ["of the argument", "http://a # b"]);
});

Deno.test("a byte-order mark and CRLF change nothing, nor does the order of keys", () => {
  assertEquals(
    schemaQL({
      Error: {
        ...ERROR.Error,
        model: `\ufeff${ERROR.Error.model.replaceAll("\n", "\r\n")}`,
      },
    }),
    schemaQL(ERROR),
  );
  const [A, B] = [type("{ a: Int }"), type("{ b: Int }")];
  assertEquals(schemaQL({ B, A }), schemaQL({ A, B }));
});

Deno.test("a type is named after its file, its name or its path", () => {
  const tree = {
    accounts: {
      user: {
        ...type("{ item: accounts_user_item, other: accounts_other }"),
        item: type("{ a: Int }"),
        name: type("{ a: Int }"),
      },
      other: type("{ a: Int }", { name: "Renamed" }),
      model: { index: type("{ a: Int }") },
    },
    Query: type("{ a(by: Inputaccounts_user_item): Int }"),
  };
  const byFile = build(tree);
  assertEquals(
    ["user", "Inputuser", "name", "model", "Query"].map((it) =>
      fieldsOf(byFile, it)
    ),
    [
      "item: item, other: Renamed",
      "item: Inputitem, other: InputRenamed",
      "a: Int",
      "a: Int",
      "a(by: Inputitem): Int",
    ],
  );
  assertEquals(
    fieldsOf(build(tree, { naming: "path" }), "accounts_user"),
    "item: accounts_user_item, other: Renamed",
  );
});

Deno.test("a twin points at twins by whole names, and leaves outside names", () => {
  const schema = build(
    {
      User: type("{ roles: [[UserRole!]]!, at: UserDate }"),
      UserRole: type("{ user: User }"),
    },
    {},
    "scalar UserDate",
  );
  assertEquals(
    fieldsOf(schema, "InputUser"),
    "roles: [[InputUserRole!]]!, at: UserDate",
  );
});

Deno.test("nonNull says where ! holds, but for roots, arguments and written inputs", () => {
  const tree = {
    A: type("{ a: [Int!]!, f(x: A!): Int }"),
    I: type("{ a: A! }", { kind: "input" }),
    Mutation: type("{ m(a: [A!]!): A! }"),
  };
  for (
    const [nonNull, output, input] of [[undefined, "[Int]", "[Int!]!"], [
      "both",
      "[Int!]!",
      "[Int!]!",
    ], ["none", "[Int]", "[Int]"]]
  ) {
    const schema = build(tree, { nonNull });
    assertEquals(
      ["A", "InputA", "I", "Mutation", "InputMutation", "InputI"].map((it) =>
        fieldsOf(schema, it)
      ),
      [
        `a: ${output}, f(x: InputA!): Int`,
        `a: ${input}`,
        "a: InputA!",
        "m(a: [InputA!]!): A!",
        undefined,
        undefined,
      ],
    );
  }
});

Deno.test("schemaQL() writes every kind of type", () => {
  const schema = build(
    {
      Node: type("{ id: ID! }", { kind: "interface" }),
      Named: type("implements Node { id: ID!, name: String }", {
        kind: "interface",
      }),
      Dog: type(
        "@key(fields: {a: [1, null, true]}) { id: ID!, name: String, extra: Int }",
        { implements: ["Named", "Node", "Theirs"] },
      ),
      Cat: type("{ id: ID! }", { implements: "Node" }),
      Pet: type("// pets\n| Dog | Cat | Fish", { kind: "union" }),
      Sea: type("@key = Fish", { kind: "union" }),
      Size: type("{ SMALL // fits a bag\n BIG @deprecated }", { kind: "enum" }),
      Day: { kind: "scalar" },
      Url: type('@specifiedBy(url: "https://url.spec.whatwg.org")', {
        kind: "scalar",
      }),
      By: type("@oneOf { id: ID, size: Size }", { kind: "input" }),
      Query: type("{ pets(by: By = { size: SMALL }, since: Day): [Pet!]! }"),
    },
    {},
    "type Fish { a: Int } interface Theirs { extra: Int } scalar Json directive @key(fields: Json) on OBJECT | UNION",
  );
  const get = (name) => schema.getType(name);
  assertEquals([
    `${get("Dog").getInterfaces()}`,
    `${get("Pet").getTypes()}`,
    get("Size").getValue("SMALL").description,
  ], ["Named,Node,Theirs", "Dog,Cat,Fish", "fits a bag"]);
  assertEquals([get("By").isOneOf, get("Url").specifiedByURL], [
    true,
    "https://url.spec.whatwg.org",
  ]);
});

Deno.test("a twin leaves out what an input cannot hold, and goes if nothing is left", () => {
  const schema = build({
    Node: type("{ id: ID }", { kind: "interface" }),
    Any: type("Kept", { kind: "union" }),
    Kept: type(
      "{ id: ID!, a: Int, f(x: Int): Int, node: Node, any: [Any], root: Query, outer: Outer!, none: None }",
      { input: { omit: ["id"] } },
    ),
    Outer: type("{ inner: Inner }"),
    Inner: type("{ node: Node }"),
    None: type("{ a: Int }", { input: false }),
  });
  assertEquals(
    ["Kept", "Outer", "Inner", "None"].map((it) =>
      fieldsOf(schema, `Input${it}`)
    ),
    ["a: Int", undefined, undefined, undefined],
  );
});

Deno.test("a twin relaxes a required cycle and a deprecated field, and drops other directives", () => {
  const schema = build(
    {
      A: type("{ b: B!, list: [A!]!, leaf: Leaf! }"),
      B: type("{ a: A!, self: B! }"),
      Into: type("{ a: A! }"),
      Leaf: type(
        '{ old: Int! @deprecated(reason: "Gone"), cached: Int! @cache }',
      ),
    },
    {},
    "directive @cache on FIELD_DEFINITION",
  );
  assertEquals(
    ["A", "B", "Into", "Leaf"].map((it) => fieldsOf(schema, `Input${it}`)),
    [
      "b: InputB, list: [InputA!]!, leaf: InputLeaf!",
      "a: InputA, self: InputB",
      "a: InputA!",
      "old: Int, cached: Int!",
    ],
  );
  assertEquals(
    schema.getType("InputLeaf").getFields().old.deprecationReason,
    "Gone",
  );
});

Deno.test("a required cycle of 20,000 types is relaxed", () => {
  const tree = Object.fromEntries(
    Array.from(
      { length: 20_000 },
      (_, i) => [`T${i}`, type(`{ next: T${(i + 1) % 20_000}! }`)],
    ),
  );
  assertEquals(schemaQL(tree).includes("!"), false);
});

import { ArgumentInvalidError } from "@barback/kit/errors";
import { schemaQL, SchemaQLError } from "@barback/kit/schemaql";
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";

const type = (model, more) => ({ model, ...more });
const OK = type("{ a: Int }");
const NODE = type("{ id: ID }", { kind: "interface" });
const refusal = (tree) => assertThrows(() => schemaQL(tree), SchemaQLError);

Deno.test("a fault names the path and the position, and shows the line", () => {
  assertEquals(
    refusal({
      accounts: { user: type("{\n\tid: ID // fine\n\tname String\n}") },
    }).message,
    [
      'accounts/user:3:7: Syntax Error: Expected ":", found Name "String".',
      "  3 | \tname String",
      "    | \t     ^",
      "  A field is written `name: Type`. Names are ASCII letters, digits and _.",
    ].join("\n"),
  );
});

const cyclic = { a: {} };
cyclic.a.b = cyclic;

for (
  const [tree, place, text] of [
    [{ a: { helper: () => {}, B: OK } }, "a/helper", "'helper' has no model"],
    [
      { A: { description: "d", modle: "{}" } },
      "A",
      "Did you mean 'model' for 'modle'?",
    ],
    [
      { A: { ...OK, descripton: "d" } },
      "A/descripton",
      "Did you mean 'description'?",
    ],
    [cyclic, "a/b", "holds itself"],
    [{ A: type(7) }, "A", "'model' must be a string"],
    [{ A: type("{ A }", { kind: "enmu" }) }, "A", "Did you mean 'enum'?"],
    [{ A: { ...OK, description: "\ud800" } }, "A", "well-formed"],
    [{ A: { ...OK, input: { omit: ["b"] } } }, "A", "Did you mean 'a'?"],
    [{ "my-type": OK }, "my-type", 'name: "myType"'],
    [{ ["__proto__"]: OK }, "__proto__", "not a legal GraphQL name"],
    [
      { A: { ...OK, name: "A { a: Int } type B" } },
      "A",
      "not a legal GraphQL name",
    ],
    [
      { A: { ...OK, implements: "X { a: Int } type B" } },
      "A",
      "not a legal name for an interface",
    ],
    [{ String: OK }, "String", "built-in scalar"],
    [{ Query: NODE }, "Query", "root type"],
    [{ a: { item: OK }, b: { item: OK } }, "b/item", "also the name of a/item"],
    [
      { A: OK, InputA: type("{ a: Int }", { kind: "input" }) },
      "A",
      "twin is taken by InputA",
    ],
    [
      { a: { b_c: OK }, a_b: { c: OK }, D: type("{ d: a_b_c }") },
      "D:1:6",
      "more than one type",
    ],
    [{ A: type("") }, "A:1:1", "empty"],
    [{ A: type("a: Int") }, "A:1:1", "{ name: Type }"],
    [{ A: type("{ a: Int") }, "A:1:9", "Close every bracket"],
    [{ A: type("{ a: Int; }") }, "A:1:9", "Remove it"],
    [{ A: type('{ "open\n a: Int }') }, "A:1:8", "Close the string"],
    [{ A: type("{ a: Int } type Evil { a: Int }") }, "A:1:12", "goes on after"],
    [{ A: type("{ a: Int\n a: ID }") }, "A:2:2", "repeated as a field"],
    [
      { A: type("{ a(x: Int, x: Int): Int }") },
      "A:1:13",
      "repeated as an argument",
    ],
    [{ A: type("{ __a: Int }") }, "A:1:3", "not a legal name"],
    [
      { A: type("{ X }", { kind: "enum", implements: "N" }) },
      "A",
      "cannot implement",
    ],
    [{ N: NODE, A: type("{ a(n: N): Int }") }, "A:1:8", "cannot be an input"],
    [{ A: OK, B: type("{ a: InputA }") }, "B:1:6", "is an input type"],
    [
      { N: NODE, U: type("N", { kind: "union" }) },
      "U:1:1",
      "object types alone",
    ],
    [{ U: type("String", { kind: "union" }) }, "U:1:1", "object types alone"],
    [{ A: OK, B: { ...OK, implements: "A" } }, "B", 'kind: "interface"'],
    [{ N: NODE, A: { ...OK, implements: "N" } }, "A:1:1", "N.id expected"],
    [
      { N: NODE, A: type("{\n id: Int }", { implements: "N" }) },
      "A:2:2",
      "expects type ID",
    ],
    [
      { N: NODE, A: type("{ id: [Theirs] }", { implements: "N" }) },
      "A:1:3",
      "expects type ID",
    ],
    [{ A: type('{ a(x: Int = "s"): Int }') }, "A:1:5", "default"],
    [
      { A: type("{ a(x: Int! @deprecated): Int }") },
      "A:1:5",
      "cannot be deprecated",
    ],
    [
      { A: type("{ a: Int @deprecated(why: 1) }") },
      "A:1:3",
      "Unknown argument",
    ],
    [{ A: type("{ a: Int @deprecated(reason: 1) }") }, "A:1:3", "reason"],
    [{ A: type("{ a: Int @skip(if: true) }") }, "A:1:3", "may not be used"],
    [{ A: type("{ a: A! }", { kind: "input" }) }, "A:1:3", "A.a"],
  ]
) {
  Deno.test(`schemaQL() reports at ${place}: ${text}`, () => {
    const { message, faults } = refusal(tree);
    assertEquals([faults.length, message.split(": ")[0]], [1, place], message);
    assertStringIncludes(message, text);
  });
}

Deno.test("schemaQL() reports all faults at once, up to 1,000", () => {
  const broken = (length) =>
    Object.fromEntries(Array.from({ length }, (_, i) => [`T${i}`, type("{")]));
  assertEquals(
    [999, 1000, 1001].map((it) => refusal(broken(it)).faults.length),
    [999, 1000, 1000],
  );
  assertEquals(
    [1000, 1001].map((it) =>
      refusal(broken(it)).message.endsWith("There are more faults.")
    ),
    [false, true],
  );
});

Deno.test("schemaQL() takes a model of 1 MiB, and refuses a byte more", () => {
  const model = `{ a: Int }\n#${"é".repeat((2 ** 20 - 12) / 2)}`;
  assertStringIncludes(schemaQL({ A: type(model) }), "type A");
  assertStringIncludes(refusal({ A: type(`${model}x`) }).message, "over 1 MiB");
});

Deno.test("schemaQL() takes a model and a tree 100 deep, and refuses 101", () => {
  const model = (depth) => ({
    A: type(`{ a: ${"[".repeat(depth - 1)}Int${"]".repeat(depth - 1)} }`),
  });
  const tree = (depth) => depth ? { A: tree(depth - 1) } : OK;
  for (const make of [model, tree]) {
    assertStringIncludes(schemaQL(make(100)), "type A");
    assertStringIncludes(refusal(make(101)).message, "over 100");
  }
});

Deno.test("schemaQL() refuses wrong arguments", () => {
  assertThrows(
    () => schemaQL(Promise.resolve({})),
    ArgumentInvalidError,
    "Await it",
  );
  assertThrows(() => schemaQL("./schemas"), ArgumentInvalidError);
  assertThrows(
    () => schemaQL({}, { nonNull: true }),
    ArgumentInvalidError,
    '"both"',
  );
});

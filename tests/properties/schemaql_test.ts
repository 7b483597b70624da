import { schemaQL, SchemaQLError } from "@barback/kit/schemaql";
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { introspectionFromSchema } from "graphql";
import { holds } from "../support/properties.ts";
import { build } from "../support/schema.ts";

/** Names say what kind they are, so that most references are of a fitting kind. */
const KINDS = {
  A: "type",
  B: "type",
  C: "type",
  Query: "type",
  N: "interface",
  U: "union",
  E: "enum",
  S: "scalar",
  I: "input",
};

const rarely = (...texts) =>
  fc.oneof(
    { weight: 12, arbitrary: fc.constant("") },
    fc.constantFrom(...texts),
  );
const typeRef = (...names) =>
  fc.tuple(
    fc.constantFrom("T", "T!", "T!", "[T]", "[T!]!"),
    fc.constantFrom(...names),
  ).map(([shape, name]) => shape.replace("T", name));
const directive = rarely(
  " @deprecated",
  ' @deprecated(reason: "x")',
  " @deprecated @deprecated",
  " @oneOf",
);
const inputValue = fc.tuple(
  typeRef("Int", "Int", "E", "S", "A", "I"),
  rarely(" = 1", " = null", " = X", " = {}", " = [1]", " = {a: 1}"),
  directive,
).map((it) => it.join(""));
const body = (field) =>
  fc.uniqueArray(
    fc.tuple(fc.constantFrom("a", "b", "c"), field, rarely(" // note")),
    {
      minLength: 1,
      selector: ([name]) => name,
    },
  ).map((fields) => `{\n${fields.map((it) => it.join("")).join("\n")}\n}`);
const outputField = fc.tuple(
  fc.oneof(
    { weight: 4, arbitrary: fc.constant("") },
    inputValue.map((it) => `(x: ${it})`),
  ),
  typeRef("Int", "Int", "A", "B", "C", "N", "U", "E", "S"),
  directive,
).map(([args, ...rest]) => `${args}: ${rest.join("")}`);
const MODELS = {
  type: body(outputField),
  interface: body(outputField),
  union: fc.constantFrom("A", "A | B", "C | Query"),
  enum: fc.constantFrom("{ X }", "{ X Y @deprecated }"),
  scalar: fc.constant(""),
  input: fc.tuple(rarely("@oneOf "), body(inputValue.map((it) => `: ${it}`)))
    .map((it) => it.join("")),
};
const trees = fc.record(
  Object.fromEntries(
    Object.entries(KINDS).map(([name, kind]) => [
      name,
      fc.record({
        kind: fc.constant(kind),
        model: MODELS[kind],
        implements: rarely("N").map((it) => it && kind === "type" ? [it] : []),
        input: rarely("none").map((it) => !it),
      }),
    ]),
  ),
);
const options = fc.record({
  nonNull: fc.constantFrom("input", "both", "none"),
  descriptions: fc.constantFrom("strings", "comments"),
});

/** Whether schemaQL() accepts the tree. If not, each fault must have its place. */
function accepts(tree, options) {
  try {
    schemaQL(tree, options);
    return true;
  } catch (error) {
    if (!(error instanceof SchemaQLError)) throw error;
    for (const { path, line, column, lineText } of error.faults) {
      assert(
        path in tree && line >= 1 && column >= 1 &&
          column <= lineText.length + 1,
        error.message,
      );
    }
    return false;
  }
}

Deno.test("any set of models gives a schema that validates, or a located fault", () => {
  const outcomes = new Set();
  holds(
    fc.property(trees, options, (tree, options) => {
      const accepted = accepts(tree, options);
      outcomes.add(accepted);
      if (accepted) build(tree, options);
    }),
    500,
  );
  assertEquals(outcomes.size, 2);
});

Deno.test("any description comes back unchanged through introspection", () => {
  const awkward = fc.string({
    unit: fc.constantFrom(
      '"',
      '"""',
      "\\",
      "\n",
      "\r",
      " ",
      "\t",
      "a",
      "#",
      "\ufeff",
      "\u2028",
      "\0",
      "😀",
    ),
    minLength: 1,
  });
  holds(
    fc.property(
      fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1 })),
      (description) => {
        const text = JSON.stringify(description);
        const tree = {
          A: {
            description,
            model: `{ ${text} a: Int, b(${text} x: Int): Int }`,
          },
        };
        const types = introspectionFromSchema(build(tree)).__schema.types;
        const [output, input] = ["A", "InputA"].map((name) =>
          types.find((it) => it.name === name)
        );
        const described = [
          output,
          input,
          output.fields[0],
          output.fields[1].args[0],
          input.inputFields[0],
        ];
        assertEquals(
          described.map((it) => it.description),
          Array(5).fill(description),
        );
        assertEquals(
          build(tree, { descriptions: "comments" }).getType("A").description,
          undefined,
        );
      },
    ),
    200,
  );
});

Deno.test("mutated model text gives SDL or a located fault, and nothing else", () => {
  const model =
    '{\n  "d" a(x: [Int!] = [1] // c\n): [A!]! @deprecated(reason: """r""") # c\n  b: Int\n}';
  const piece = fc.oneof(
    fc.constantFrom(
      ...'{}[]()"!:@=|&$#/\\\n\r\0'.split(""),
      '"""',
      "//",
      "...",
      "type",
      "\ud800",
      "\ufeff",
    ),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(model.length), fc.nat(3), piece), {
    minLength: 1,
    maxLength: 4,
  });
  holds(
    fc.property(
      edits,
      fc.constantFrom("type", "type", ...Object.values(KINDS)),
      (edits, kind) => {
        const mutated = edits.reduce(
          (text, [at, cut, piece]) =>
            text.slice(0, at) + piece + text.slice(at + cut),
          model,
        );
        const tree = { A: { kind, model: mutated } };
        if (accepts(tree)) assert(schemaQL(tree).includes(`${kind} A`));
      },
    ),
    3000,
  );
});

import { schemaQL } from "@barback/kit/schemaql";
import { assertEquals } from "@std/assert";
import { buildSchema } from "graphql";

const plain = "type Query { a: Int }";
const described = '"The root"\ntype Query { b: Int }';
const model = { description: "The root", model: "{ c: Int }" };

const CASES = {
  "the first file": [{ a: described, b: plain }, "The root"],
  "a later file": [{ a: plain, b: described }, "The root"],
  "the same file": [{ a: `${plain} ${described}` }, "The root"],
  "a model beside SDL": [{ a: plain, Query: model }, "The root"],
  "an extending model": [
    { a: plain, Query: { ...model, extend: true } },
    "The root",
  ],
  "a later model": [
    { a: { Query: { model: "{ a: Int }" } }, b: { Query: model } },
    "The root",
  ],
  "a later file with no fields": [
    { a: plain, b: '"The root" type Query' },
    "The root",
  ],
  "each of two files, word for word": [
    { a: described, Query: model },
    "The root",
  ],
  "each of two files": [
    { a: '"""\nOne\n  \\""" \n"""\ntype Query { a: Int }', b: described },
    'One\n  """ \n\nThe root',
  ],
};

for (const [where, [tree, expected]] of Object.entries(CASES)) {
  Deno.test(`schemaQL() keeps a root type's description from ${where}`, () => {
    const sdl = schemaQL(tree, { strict: true });
    assertEquals(buildSchema(sdl).getQueryType().description, expected);
    assertEquals(sdl.includes("#"), false);
  });
}

Deno.test('schemaQL() leaves a model\'s description a comment under descriptions: "comments"', () => {
  assertEquals(
    schemaQL({ plain, Query: model }, { descriptions: "comments" }),
    `# The root\nextend type Query {\n  c: Int\n}\n\n${plain}\n`,
  );
});

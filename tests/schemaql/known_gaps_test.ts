import { schemaConfig, schemaQL, SchemaQLError } from "@barback/kit/schemaql";
import { assertEquals, assertMatch, assertThrows } from "@std/assert";

const TREE = {
  "api": `type Query { now: Int, later: Any }
    type Subscription { tick: Int }
    union Any = User
    type User { name: String, age: Int }
    enum Role { ADMIN GUEST }
    input Filter { n: Int }
    scalar Day`,
  "api.resolvers": {
    Query: { now: () => 1 },
    User: { age: () => 1 },
    Role: { ADMIN: 0 },
  },
};
const GAPS = ["Query.later", "Subscription.tick", "Any"];

const errorsOf = (tree, options) =>
  assertThrows(() => schemaConfig(tree, options), SchemaQLError).faults
    .map(({ message, hint }) => `${message} ${hint}`);

Deno.test("schemaConfig() accepts the gaps that the config and its argument list", () => {
  const tree = {
    ...TREE,
    "schema.config": { strict: true, knownGaps: ["Query.later"] },
  };
  assertEquals(errorsOf(tree, { knownGaps: ["Any"] }), [
    "Subscription.tick needs subscribe. Give it { subscribe } as its resolver.",
  ]);
  assertMatch(schemaConfig(tree, { knownGaps: GAPS }).typeDefs, /later: Any/);
});

Deno.test("schemaConfig() accepts a gap that only the types can confirm", () => {
  const knownGaps = [...GAPS, "User.name", "Role.GUEST", "Role", "Day"];
  const { resolvers } = schemaConfig(TREE, { strict: true, knownGaps });
  assertEquals(Object.keys(resolvers), ["Query", "User", "Role"]);
});

Deno.test("schemaConfig() refuses an entry that has a resolver or names nothing, with or without strict", () => {
  const wrong = ["Query.now", "User.age", "Role.ADMIN", "User.nam", "Filter"];
  for (const strict of [true, false]) {
    assertEquals(errorsOf(TREE, { strict, knownGaps: [...GAPS, ...wrong] }), [
      "knownGaps has 'Query.now', which is not a gap. Remove it.",
      "knownGaps has 'User.age', which is not a gap. Remove it.",
      "knownGaps has 'Role.ADMIN', which is not a gap. Remove it.",
      "knownGaps has 'User.nam', which names nothing that takes a resolver. Did you mean 'User.name'?",
      "knownGaps has 'Filter', which names nothing that takes a resolver. Name a field, as in 'Query.later', or remove the entry.",
    ]);
  }
});

Deno.test("schemaQL() ignores knownGaps, since it may not have the resolvers", () => {
  assertMatch(schemaQL(TREE, { knownGaps: ["Query.now"] }), /type Query/);
});

Deno.test("under requireTypename, a union is not a gap", () => {
  const options = { strict: true, requireTypename: true, knownGaps: GAPS };
  assertEquals(errorsOf(TREE, options), [
    "knownGaps has 'Any', which is not a gap. Remove it.",
  ]);
});

Deno.test("schemaConfig() refuses the wrong type for either option", () => {
  for (
    const options of [{ knownGaps: "Query.later" }, { knownGaps: [1] }, {
      requireTypename: "yes",
    }]
  ) {
    const [name] = Object.keys(options);
    assertThrows(() => schemaConfig(TREE, options), Error, name);
  }
});

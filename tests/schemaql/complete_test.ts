import { schemaConfig, schemaQL, SchemaQLError } from "@barback/kit/schemaql";
import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { createSchema, createYoga } from "graphql-yoga";

const STRICT = { strict: true };
const faultsOf = (tree, more) =>
  assertThrows(() => schemaConfig(tree, { ...STRICT, ...more }), SchemaQLError)
    .faults
    .map(({ path, line, message }) => `${path}:${line ?? ""} ${message}`);
const yes = () => true;

Deno.test("under strict, schemaConfig() refuses what would fail on a request, and schemaQL() does not", () => {
  const tree = {
    Query: {
      model: "{ me: Any\n toString: Node\n done: Int }",
      resolvers: { done: yes },
    },
    Subscription: { model: "{ tick: Int }", resolvers: { tick: yes } },
    Any: { kind: "union", model: "A | B" },
    A: { model: "implements Node { a: Int }", resolvers: { __isTypeOf: yes } },
    sdl:
      "type B { a: Int }\ninterface Node { a: Int }\ntype Mutation { go: Shape }\nunion Shape = B\nunion Idle = B",
  };
  assertEquals(faultsOf(tree), [
    "Any: Any needs __resolveType.",
    "Query:1 Query.me needs a resolver.",
    "Query:2 Query.toString needs a resolver.",
    "Subscription:1 Subscription.tick needs subscribe.",
    "sdl:3 Mutation.go needs a resolver.",
    "sdl:4 Shape needs __resolveType.",
  ]);
  assertMatch(schemaQL(tree, STRICT), /type Query/);
  assertEquals(Object.keys(schemaConfig(tree).resolvers).length, 3);
});

Deno.test("the roots are those of a schema block, less the fields that with gives", () => {
  const sdl =
    "schema { query: Root }\nextend type Root { plan: Subscription }\ntype Subscription { price: Int }";
  assertEquals(faultsOf({ sdl }, { with: "type Root { theirs: Int }" }), [
    "sdl:2 Root.plan needs a resolver.",
  ]);
});

Deno.test("a numeric enum of TypeScript serves as an enum's resolvers", async () => {
  enum Role {
    ADMIN,
    GUEST = -1.5,
  }
  const config = schemaConfig({
    "Role": { kind: "enum", model: "{ ADMIN GUEST }" },
    "Role.resolvers": Role,
    "Query": { model: "{ other(than: Role!): Role! }" },
    "Query.resolvers": {
      other: (_, { than }) => than === Role.ADMIN ? Role.GUEST : Role.ADMIN,
    },
  }, STRICT);
  const response = await createYoga({ schema: createSchema(config) }).fetch(
    "http://localhost/graphql?query={other(than:ADMIN)}",
  );
  assertEquals(await response.json(), { data: { other: "GUEST" } });
});

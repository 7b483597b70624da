import assert from "node:assert";
import { barback, graphql, peer } from "./load.mjs";
import { againstFloor, fasterThan, measure } from "./measure.mjs";

function types(length) {
  return Object.fromEntries(Array.from({ length }, (_, i) => [`Type${i}`, {
    description: `The type number ${i}`,
    model: `{
      id: ID!,  // its id
      name: String,  // its name
      count: Int,
      next: Type${(i + 1) % length},  // the next type
      others: [Type${(i * 7) % length}]
    }`,
  }]));
}

/** Types that graphql's own validation must see. */
function richTypes(length) {
  const Node = { kind: "interface", model: "{ id: ID! }" };
  return Object.fromEntries([
    ["Node", Node],
    ...Array.from({ length }, (_, i) => [`Type${i}`, {
      description: `The type number ${i}`,
      implements: "Node",
      model: `{
        id: ID!  // its id
        name: String @deprecated(reason: "Use title${i}.")
        count(from: Int = 0, unit: String = "each"): Int
        next: Type${(i + 1) % length}  // the next type
        others(first: Int! = 10): [Type${(i * 7) % length}]
      }`,
    }]),
  ]);
}

/** A whole query, of a schema whose one resolver succeeds. */
function query(type, selection, errors) {
  const { typeDefs, resolvers } = barback.schemaConfig({
    "api": `type Order { id: ID!, total: Int! }
      type NotFoundError { message: String! }
      union Result = Order | NotFoundError
      type Query { order(id: ID!): ${type}! }`,
    "api.resolvers": { Query: { order: (_, { id }) => ({ id, total: 7 }) } },
  }, { strict: true, errors });
  const schema = graphql.buildSchema(typeDefs);
  schema.getQueryType().getFields().order.resolve = resolvers.Query.order;
  schema.getType("Result").resolveType = resolvers.Result?.__resolveType;
  const run = () =>
    graphql.graphqlSync({
      schema,
      source: `{ order(id: 1) { ${selection} } }`,
    });
  assert.equal(run().data.order.total, 7);
  return run;
}

export async function* schemaql() {
  const { default: theirs } = await peer("pick-n-mix", "/schemaQL/index.js");
  const [small, large] = [types(1000), types(10_000)];
  const contenders = {
    barback: () => barback.schemaQL(small),
    "pick-n-mix": () => theirs(small),
  };
  for (const work of Object.values(contenders)) {
    assert.match(work(), /input InputType999\b/);
  }
  const options = { rounds: 11, batchMs: 150 };
  yield fasterThan(
    "`schemaQL`, 1,000 types",
    5,
    await measure(contenders, options),
  );
  yield againstFloor(
    "`schemaQL`, 10,000 types against 1,000",
    13,
    await measure({
      floor: contenders.barback,
      barback: () => barback.schemaQL(large),
    }, options),
  );

  const [rich, richAndLarge] = [richTypes(1000), richTypes(10_000)];
  const sdl = barback.schemaQL(rich);
  yield againstFloor(
    "`schemaQL`, 1,000 types with an interface, defaults and directives, against `buildSchema` of its output",
    1,
    await measure({
      floor: () => graphql.buildSchema(sdl),
      barback: () => barback.schemaQL(rich),
    }, options),
  );
  yield againstFloor(
    "`schemaQL`, 10,000 such types against 1,000",
    13,
    await measure({
      floor: () => barback.schemaQL(rich),
      barback: () => barback.schemaQL(richAndLarge),
    }, options),
  );

  const selection = "... on Order { id total }";
  yield againstFloor(
    "a query whose resolver may give an error as data, against a plain one",
    1.05,
    await measure({
      floor: query("Order", selection),
      barback: query("Result", selection, {
        NotFoundError: barback.NotFoundError,
      }),
    }, { rounds: 61 }),
  );
}

import assert from "node:assert/strict";
import {
  type Complete,
  schemaConfig,
  type SchemaQLOptions,
} from "@barback/kit/schemaql";

const options: SchemaQLOptions = { descriptions: "comments" };
const tree = {
  Query: { model: "{ a: Int }" },
  "Query.resolvers": { a: () => 1 },
} as const;

tree satisfies Complete<typeof tree, SchemaQLOptions>;
assert.equal(schemaConfig(tree, options).resolvers.Query.a(), 1);

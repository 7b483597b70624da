// Programs for an earlier release, with the edits of docs/compatibility.md.

import assert from "node:assert/strict";
import type { Complete, Resolvers } from "@barback/kit/schemaql";
import type { GraphQLResolveInfo } from "graphql";

const info = {} as GraphQLResolveInfo;
const tree = {
  "schema.config": { strict: true },
  Query: { model: "{ count(by: Int!): Int!, maybe(by: Int!): Int }" },
  Added: { model: "{ total: Int!, query: Query! }" },
} as const;
type Query = Required<Required<Resolvers<typeof tree>>["Query"]>;

// `Parameters<…>` of a resolver, and a function that wraps one.
type Count = Extract<Query["count" | "maybe"], CallableFunction>;
const args: Parameters<Count>[1] = { by: 2 };
const logged = (resolve: Count): Count => (source, args, context, info) =>
  resolve(source, args, context, info);
const count = logged((_, { by }) => by);
assert.equal(count({}, args, {}, info), 2);

// A call through an annotation.
const sdl = "type Query { names: [String!]! }";
const declared = { Query: { names: () => ["a"] } } satisfies Resolvers<
  typeof sdl
>;
assert.equal(declared.Query.names().length, 1);
const annotated: Resolvers<typeof sdl> = declared;
const names = await annotated.Query!.names!({}, {}, {}, info) as string[];
assert.equal(names.length, 1);

// A `Complete` map as `Resolvers`.
const complete: Complete<typeof sdl> = declared;
complete satisfies Resolvers<typeof sdl, { strict: true }>;

// A root type in a parent.
({ total: (added) => added.query.count ?? 0 }) satisfies Resolvers<
  typeof tree
>["Added"];

import assert from "node:assert/strict";
import {
  type Complete,
  type Resolvers,
  schemaConfig,
} from "@barback/kit/schemaql";

function part<Sdl extends string>(typeDefs: Sdl, given?: Resolvers<Sdl>) {
  const resolvers: Resolvers<Sdl> = given ?? {};
  return { typeDefs, resolvers };
}

export function listed<Sdl extends string>(resolvers: Resolvers<Sdl>) {
  return [Object.keys(resolvers), { ...resolvers }];
}

function whole<Sdl extends string>(typeDefs: Sdl, resolvers: Complete<Sdl>) {
  return { typeDefs, resolvers };
}

function build<Tree extends object>(tree: Tree & Complete<Tree>) {
  return schemaConfig(tree);
}

const typeDefs = "type Query { twice(n: Int!): Int! }";
assert(part(typeDefs, { Query: { twice: (_, { n }) => n * 2 } }).resolvers);
assert(whole(typeDefs, { Query: { twice: (_, { n }) => n * 2 } }).resolvers);
// @ts-expect-error: it lacks a resolver
whole(typeDefs, { Query: {} });

const { resolvers } = build(
  {
    Query: { model: "{ a: Int }" },
    "Query.resolvers": { a: () => 1 },
  } as const,
);
assert.equal(resolvers.Query.a(), 1);

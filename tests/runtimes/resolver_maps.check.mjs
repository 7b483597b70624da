// Resolver maps as a graphql-codegen server has them: annotated, in lists, and perhaps
// without strictNullChecks.

import path from "node:path";
import test from "node:test";
import {
  compileAndRun,
  CONSUMER,
  CURRENT,
  OLDEST,
  run,
  tool,
  writeFolder,
} from "./support.mjs";

const SERVERS = `import assert from "node:assert";
import { ApolloServer } from "@apollo/server";
import type { Complete, Resolvers } from "@barback/kit/schemaql";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { graphql } from "graphql";
import { createSchema } from "graphql-yoga";

const typeDefs = \`scalar Day enum Role { ADMIN } input By { id: ID! } union Any = User
  interface Node { id: ID! } type User implements Node { id: ID!, name: String! }
  type Query { user(by: By!): User } type Subscription { tick: Int }\`;
type Context = { name: string };
type Options = { strict: true; context: Context; scalars: { Day: string }; sources: { User: { id: string } } };
type Map = Resolvers<typeof typeDefs, Options>;

const User: Required<Map>["User"] = { name: { resolve: (_, __, { name }) => name } };
const annotated: Map = { User, Query: { user: (_, { by }) => by } };
const byType = () => ({ User, Query: annotated.Query! });
const complete: Complete<typeof typeDefs, Options & { knownGaps: ["Subscription.tick"] }> = {
  User: { name: () => "Ada" },
  Query: { user: (_, { by }) => by },
};

const source = '{ user(by: { id: "1" }) { name } }';
const contextValue = { name: "Ada" };
for (const schema of [
  createSchema<Context>({ typeDefs, resolvers: annotated }),
  createSchema<Context>({ typeDefs, resolvers: byType() }),
  createSchema<Context>({ typeDefs, resolvers: complete }),
  makeExecutableSchema({ typeDefs, resolvers: annotated }),
  makeExecutableSchema({ typeDefs, resolvers: [annotated, byType()] }),
]) {
  const result = await graphql({ schema, source, contextValue });
  assert.equal(JSON.stringify(result), '{"data":{"user":{"name":"Ada"}}}');
}

const apollo = new ApolloServer<Context>({ typeDefs, resolvers: annotated });
const { body } = await apollo.executeOperation({ query: source }, { contextValue });
assert.match(JSON.stringify(body), /"name":"Ada"/);
await apollo.stop();

type Dated = Complete<"scalar Day type Query { at(day: Day): Int }", { scalars: { Day: Date } }>;
({ Query: { at: () => 1 }, Day: { parseValue: () => new Date() } }) satisfies Dated;
// @ts-expect-error: graphql 16 never calls it
({ Query: { at: () => 1 }, Day: { coerceInputValue: () => new Date() } }) satisfies Dated;`;

test("Yoga, Apollo Server and makeExecutableSchema take an annotated map", () => {
  const dir = writeFolder(path.join(CURRENT, "servers"), {
    "main.mts": SERVERS,
  });
  compileAndRun(path.join(dir, "main.mts"));
});

const range = (length, write) => Array.from({ length }, (_, at) => write(at));
const fields = (map, write) => range(10, (at) => write(`f${map}_${at}`));

const MAPS = `import type { Complete, Resolvers } from "@barback/kit/schemaql";
const typeDefs = "${
  range(10, (map) =>
    `${map ? "extend " : ""}type Query { ${
      fields(map, (it) =>
        `${it}(n: Int!): T${map}`).join(" ")
    } } type T${map} { ${
      fields(map, (it) =>
        `${it}(n: Int!): Int!`).join(" ")
    } }`)
    .join(" ")
}";
type Sdl = typeof typeDefs;
${
  range(10, (map) =>
    `const map${map} = {
      Query: { ${fields(map, (it) => `${it}: () => ({})`)} },
      T${map}: { ${fields(map, (it) => `${it}: (_, { n }) => n`)} },
    } satisfies Resolvers<Sdl>;`).join("\n")
}
const all = [${range(10, (it) => `map${it}`)}] as const;
all satisfies Complete<Sdl, {}, typeof all>;
const mutable = [...all];
mutable satisfies Complete<Sdl, {}, typeof mutable>;
const merged = { ${range(10, (it) => `...map${it}`)}, Query: { ${
  range(10, (it) => `...map${it}.Query`)
} } };
merged satisfies Complete<Sdl, {}, typeof merged>;

declare function same<T>(actual: (it: T) => T, expected: NoInfer<(it: T) => T>): void;
declare function said<Messages>(): (it: Messages) => Messages;
type Said<Maps> = Extract<keyof Complete<Sdl, {}, Maps>, \`\${string} \${string}\`>;
type Others = ${range(9, (it) => `typeof map${it}`).join(" | ")};
type Last = { Query: typeof map9.Query; T9: Omit<typeof map9.T9, "f9_3"> };
same(said<Said<(Others | Last)[]>>(), said<"T9.f9_3 needs a resolver">());
same(
  said<Said<[...typeof all, { T1: { nope(): 1 }; Nope: {} }]>>(),
  said<"T1.nope is not in the schema: remove its resolver" | "Nope is not in the schema: remove its resolvers">(),
);
const wrong = [...all, { T0: { f0_0: () => "1" } }] as const;
// @ts-expect-error: a resolver's result does not fit
wrong satisfies Complete<Sdl, {}, typeof wrong>;
// @ts-expect-error: it has a tenth of the resolvers
map0 satisfies Complete<Sdl, {}, typeof map0>;`;

for (
  const [name, app, flags] of [
    ["TypeScript 5.7", OLDEST, "--strict"],
    ["TypeScript 5.9 without strictNullChecks", CONSUMER, "--noImplicitAny"],
    ["the latest TypeScript", CURRENT, "--strict"],
  ]
) {
  test(`Complete checks 10 maps with 200 fields as one, on ${name}`, () => {
    const dir = writeFolder(path.join(app, "maps"), { "main.mts": MAPS });
    const args = `${flags} --noEmit --skipLibCheck --module nodenext main.mts`;
    run(tool("tsc", app), args.split(" "), dir);
  });
}

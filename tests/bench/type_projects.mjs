// The programs that types.mjs compiles. Each gives its `files`, and for
// graphql-codegen its `sdl` and the `resolvers` that use it.

import fs from "node:fs";
import { barback } from "./load.mjs";

const IMPORTS =
  `import { type Complete, defineType, type Infer, type Introspection, type Resolvers } from "@barback/kit/schemaql";`;

/** Twelve fields, in the style of the docs. */
const model = (i, length) =>
  `{
    id: ID!           // never changes
    name: String!     // what it is called
    summary: String
    count: Int!
    weight: Float
    isActive: Boolean!
    tags: [String!]!
    scores: [Int]
    createdAt: String! @deprecated(reason: "Use the log.")
    next: Type${(i + 1) % length}
    others: [Type${(i * 7) % length}!]!
    label(prefix: String! = "a", like: Type${i}): String!  // worked out
  }`;

export function schemaOf(length) {
  const names = Array.from({ length }, (_, i) => `Type${i}`);
  const each = (write) => names.map(write).join("\n");
  const tree = Object.fromEntries(
    names.map((it, i) => [it, { model: model(i, length) }]),
  );
  return {
    each,
    sdl: barback.schemaQL(tree, { strict: true }),
    models: each((it) =>
      `const ${it} = defineType({ model: \`${tree[it].model}\` });`
    ),
    members: `"schema.config": { strict: true }; ${
      each((it) => `${it}: typeof ${it};`)
    }`,
    resolvers: each((it) =>
      `export const of${it} = {
        label: (source, { prefix, like }) => prefix + source.name + like?.count,
      } satisfies Resolve["${it}"];`
    ),
  };
}

export function ofModels(length, { isComplete } = {}) {
  const { each, sdl, models, members, resolvers } = schemaOf(length);
  const main = `${IMPORTS}
    ${models}
    type Tree = { ${members} ${
    each((it) => `"${it}.resolvers": typeof of${it};`)
  } };
    type Resolve = Resolvers<Tree>;
    export const name: Infer<Tree>["InputType0"]["name"] = "";
    ${resolvers}
    ${
    isComplete ? "declare const tree: Tree; tree satisfies Complete<Tree>;" : ""
  }`;
  return { files: { "main.mts": main }, sdl, resolvers };
}

/** The SDL that those models print, with its descriptions and its twins. */
export function ofSdl(length) {
  const { sdl, resolvers } = schemaOf(length);
  const main = `${IMPORTS}
    const typeDefs = ${JSON.stringify(sdl)};
    type Resolve = Resolvers<typeof typeDefs>;
    ${resolvers}`;
  return { files: { "main.mts": main }, sdl, resolvers };
}

/** The same SDL as a .graphql file, through `barback index`. */
export function ofSdlFile(length) {
  const { sdl, resolvers } = schemaOf(length);
  const main = `${IMPORTS}
    import type { Tree } from "./tree.mjs";
    type Resolve = Resolvers<Tree, { strict: true }>;
    ${resolvers}`;
  const files = { "main.mts": main, "s/schema.graphql": sdl };
  return { files, isIndexed: true, sdl, resolvers };
}

/** A project of a .graphql file, through `barback codegen` in place of `barback index`. */
export function generated({ files, sdl, resolvers, mappers = {} }) {
  const sources = Object.entries(mappers).map((it) => it.join(": "));
  return {
    files: {
      ...files,
      "options.mts": `export type Options = { sources: { ${sources} } };`,
      "main.mts":
        `import type { Resolvers as Resolve } from "./types.mjs";\n${resolvers}`,
    },
    isGenerated: true,
    sdl,
    resolvers,
    mappers,
  };
}

export function ofQueries(length, count) {
  const { models, members } = schemaOf(length);
  const roots = Array.from(
    { length: count },
    (_, i) => [`get${i}`, `Type${i * length / count}`],
  );
  const fields = roots.map(([field, type]) => `${field}(id: ID!): ${type}`);
  const queries = roots.map(([field]) =>
    `const ${field} = graphql("query ($id: ID!) { ${field}(id: $id) { id name tags next { count } } }");
    export const use${field} = (result: ResultOf<typeof ${field}>, { id }: VariablesOf<typeof ${field}>) =>
      result.${field}?.next?.count.toFixed(id.length);`
  );
  const main = `${IMPORTS}
    import { initGraphQLTada, type ResultOf, type VariablesOf } from "gql.tada";
    ${models}
    const Query = defineType({ model: "{ ${fields.join(" ")} }" });
    const graphql = initGraphQLTada<{ introspection: Introspection<{ ${members} Query: typeof Query }> }>();
    ${queries.join("\n")}`;
  return { files: { "main.mts": main } };
}

const ON_GITHUB = `export const resolvers = {
  Query: {
    repository: (_, { owner, name }) => ({ key: owner + name }),
    user: (_, { login }) => ({ key: login }),
    organization: (_, { login }) => ({ key: login }),
    viewer: () => ({ key: "me" }),
    node: (_, { id }) => ({ key: id }),
  },
  Repository: {
    name: ({ key }) => key,
    issue: (_, { number }) => ({ key: number.toFixed() }),
    pullRequest: (_, { number }) => ({ key: number.toFixed() }),
    stargazerCount: () => 1,
    owner: ({ key }) => ({ key }),
  },
  User: {
    login: ({ key }) => key,
    repository: (_, { name }) => ({ key: name }),
    repositories: (_, { first }) => ({
      totalCount: first ?? 0, totalDiskUsage: 0, nodes: [], pageInfo: { hasNextPage: false, hasPreviousPage: false },
    }),
  },
  Issue: { title: ({ key }) => key, state: () => "OPEN" as const, author: ({ key }) => ({ key }) },
  Mutation: {
    createIssue: (_, { input }) => ({ issue: { key: input.title } }),
    closeIssue: (_, { input }) => ({ issue: { key: input.issueId } }),
    addStar: (_, { input }) => ({ clientMutationId: input.starrableId }),
  },
  Actor: { __resolveType: () => "User" as const },
} satisfies Resolve;`;
const MAPPED = ["Repository", "User", "Organization", "Issue", "PullRequest"];

const THREE_ON_GITHUB = `export const resolvers = {
  Query: { repository: (_, { owner, name }) => ({ key: owner + name }) },
  Repository: { issue: (_, { number }) => ({ key: number.toFixed() }) },
  Mutation: { createIssue: (_, { input }) => ({ issue: { key: input.title } }) },
} satisfies Resolve;`;

/** GitHub's schema has thousands of gaps here, so the program asks for one of them by name. */
const GAPS_ON_GITHUB =
  `export const gap: keyof Complete<Tree, Options, typeof resolvers> = "Query.rateLimit needs a resolver";`;

/** GitHub's public schema as a .graphql file, through `barback index`, with 3 or 20 resolvers. */
export function ofGitHub(count, { isComplete } = {}) {
  const resolvers = count === 3 ? THREE_ON_GITHUB : ON_GITHUB;
  const sdl = fs.readFileSync(
    new URL(
      "node_modules/@octokit/graphql-schema/schema.graphql",
      import.meta.url,
    ),
    "utf8",
  );
  const main = `${IMPORTS}
    import type { Tree } from "./tree.mjs";
    type Options = { strict: true; sources: Record<"${
    MAPPED.join('" | "')
  }", { key: string }> };
    type Resolve = Resolvers<Tree, Options>;
    ${resolvers}
    ${isComplete ? GAPS_ON_GITHUB : ""}`;
  const mappers = Object.fromEntries(
    MAPPED.map((it) => [it, "{ key: string }"]),
  );
  return {
    files: { "main.mts": main, "s/github.graphql": sdl },
    isIndexed: true,
    sdl,
    resolvers,
    mappers,
  };
}

// The compiler reads SDL in a `.ts` file, and `barback index` declares SDL in a
// `.graphql` file. Both must give the same types.

import { assertEquals } from "@std/assert";
import { toFileUrl } from "@std/path";
import { barback } from "../support/cli.ts";
import { folder, ROOT } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

/** Each schema's files of SDL, its other files, and a gap that `Complete` must find. */
const SCHEMAS = {
  library: {
    gap: "Query.search needs a resolver",
    sdl: [
      `"""A } description"""
      interface Node { id: ID! }
      interface Named implements Node { id: ID!, name: String }
      type Book implements Node & Named {
        id: ID!
        name: String @deprecated(reason: "Use \\"title\\".")
        # A comment
        pages(from: Int! = 1, to: Int, only: [[Int!]]! = [[1]]): [[String!]]!
        format: Format!
        published: Day
        new: Boolean
      }
      enum Format { "Thick" HARD, SOFT @deprecated }
      scalar Day
      directive @auth(role: String = "a") repeatable on FIELD_DEFINITION | OBJECT
      type Query
      extend type Query { node(id: ID!): Node @auth }`,
      `type Author { books(filter: Filter = { format: HARD }): [Book!] }
      extend type Author implements Node { id: ID! }
      extend type Book { author: Author! }
      extend enum Format { AUDIO }
      union Found = | Book
      input Filter { format: Format, since: Day, limit: Int! = 10, or: [Filter!] }
      input By @oneOf { id: ID, name: String }
      type Query { search(by: By!): [Found!]! }`,
      `extend union Found = Author
      extend input Filter { text: String! }
      type Mutation { add(name: String!): Added! }
      type Added { book: Book, query: Query! }
      type Subscription { added(format: Format): Book!, maybe: Book }`,
      "# Nothing yet",
    ],
  },
  roots: {
    gap: "Read.a needs a resolver",
    sdl: [
      "schema { query: Read } type Read { a: Query } type Query { b: Int }",
      `extend schema { mutation: Write, subscription: Watch }
      type Write { c(d: Float): Int } type Watch { e: Int }`,
    ],
  },
  subgraph: {
    gap: "Query.top needs a resolver",
    sdl: [
      `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@external"])
      type Query { top: Product }
      type Product @key(fields: "sku") @key(fields: "id org { id }", resolvable: true) {
        id: ID!, sku: String!, org: Org!
      }`,
      `extend type Org @key(fields: "id") { id: ID! @external, size(of: ID): Int! }`,
    ],
  },
  models: {
    gap: "Query.like needs a resolver",
    sdl: [
      "type Query { like(user: InputUser!): [Pet!]! } interface Pet { name: String }",
      "extend type User { age: Int! } extend input InputUser { code: Int = 1 }",
    ],
    others: {
      "User.ts":
        'export default { model: "{ pet: Cat, name: ID! }" } as const;',
      "Cat.ts":
        'export default { implements: "Pet", model: "{ name: String }" } as const;',
    },
  },
  mistaken: {
    gap: "Nothing defines Nowhere, which Query refers to",
    sdl: [
      "type Query { a: Nowhere }",
      "input In { b: Query } type Out { c: In }",
    ],
  },
};

/** Whether the file at each position is a `.graphql` file. */
const LAYOUTS = {
  parsed: () => false,
  declared: () => true,
  mixed: (at) => at % 2 === 0,
};

function filesOf(layout) {
  return Object.entries(SCHEMAS).flatMap(([name, { sdl, others = {} }]) =>
    [
      ["schema.config.ts", "export default { strict: true } as const;"],
      ...Object.entries(others),
      ...sdl.map((text, at) =>
        LAYOUTS[layout](at)
          ? [`file${at}.graphql`, text]
          : [`file${at}.ts`, `export default ${JSON.stringify(text)} as const;`]
      ),
    ].map(([file, text]) => [`${layout}/${name}/${file}`, text])
  );
}

function comparisons(name, layout) {
  const [ours, theirs] = [layout, "parsed"].map((it) => `${it}["${name}"]`);
  return `
    true satisfies Differences<Infer<${ours}, Options>, Infer<${theirs}, Options>>;
    true satisfies Differences<Resolvers<${ours}>, Resolvers<${theirs}>>;
    true satisfies Differences<Resolvers<${ours}, Options>, Resolvers<${theirs}, Options>>;
    true satisfies Differences<Introspection<${ours}>, Introspection<${theirs}>>;
    true satisfies Differences<Complete<${ours}, Options>, Complete<${theirs}, Options>>;
    "${SCHEMAS[name].gap}" satisfies keyof Complete<${ours}, Options>;`;
}

const MAIN = `
  import type { Complete, Infer, Introspection, Resolvers } from "@barback/kit/schemaql";
  import type { Same } from "${toFileUrl(ROOT)}tests/types/consumer/expect.ts";
  ${
  Object.keys(LAYOUTS).map((it) =>
    `import type { Tree as ${it} } from "./${it}.ts";`
  ).join("\n")
}
  type Options = {
    context: { user: string };
    scalars: { Day: { input: Date; output: Date | string } };
    sources: { Author: { key: number }; Org: { key: number } };
  };
  /** \`true\`, or the keys under which two types differ. */
  type Differences<A, B> = Same<A, B> extends true ? true : {
    [Key in keyof A | keyof B]: Same<A[Key & keyof A], B[Key & keyof B]> extends true ? never : Key;
  }[keyof A | keyof B];
  // @ts-expect-error: the comparison sees a difference deep in a type
  true satisfies Differences<Resolvers<declared["library"]>, Resolvers<parsed["library"], { scalars: { Day: Date } }>>;
  ${
  Object.keys(SCHEMAS).flatMap((name) =>
    ["declared", "mixed"].map((layout) => comparisons(name, layout))
  ).join("")
}`;

Deno.test("SDL has the same types in .graphql files, in .ts files and in a mix of both", async () => {
  const layouts = Object.keys(LAYOUTS);
  await using dir = await folder({
    ...Object.fromEntries(layouts.flatMap(filesOf)),
    "main.ts": MAIN,
  });
  for (const layout of layouts) {
    const flags = ["--extensions", "ts,graphql", "--out", `${layout}.ts`];
    assertEquals((await barback(dir, "index", layout, ...flags)).stderr, "");
  }
  const { code, stderr } = await deno(["check", ...CONFIG, dir.at("main.ts")]);
  assertEquals(code, 0, stderr);
});

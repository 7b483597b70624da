// Apps for codegen_test.ts. Each has `files`, among them schema.graphql and a main.ts
// that imports types.ts, and perhaps more `args` and the `notes` that the command prints.
// deno-fmt-ignore-file

const PRELUDE = `import assert from "node:assert/strict";
  import type * as G from "./types.ts";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;
const OPTIONS = ["--options", "options.ts"];

const usual = {
  args: OPTIONS,
  files: {
    "schema.graphql": `scalar Day
      enum Role { ADMIN NOT_FOUND }
      enum Size { S M }
      interface Node { id: ID! }
      union Found = Link | SMSAlert
      input Page { first: Int! = 10, after: ID, size: Size }
      input By @oneOf { id: ID, url: String }
      type Link implements Node { id: ID!, url: String!, at: Day!, role: Role }
      type SMSAlert { link: Link!, tags: [String]! }
      type Query { feed(page: Page!): [Link!]!, linkByURL(by: By!): Link, found: Found }
      type Subscription { added(url: String): Link! }`,
    "options.ts": `import type { Link } from "./types.ts";
      export type Row = Omit<Link, "id"> & { id: number };
      export type Options = {
        context: { rows: Row[] };
        sources: { Link: Row; Size: 1 | 2 };
        scalars: { Day: { input: Date; output: Date | string } };
      };`,
    "main.ts": `${PRELUDE}
      import { GraphQLScalarType } from "graphql";
      import { createSchema } from "graphql-yoga";
      import type { Row } from "./options.ts";
      import { Role, typeDefs } from "./types.ts";

      true satisfies Same<G.Role, "ADMIN" | "NOT_FOUND">;
      true satisfies Same<Role.NotFound, "NOT_FOUND">;
      true satisfies Same<G.Size, 1 | 2>;
      true satisfies Same<G.Found, G.Link | G.SMSAlert>;
      true satisfies Same<G.Node, { id: string }>;
      true satisfies Same<G.Page, { first: number; after?: string | null; size?: 1 | 2 | null }>;
      true satisfies Same<G.QueryFeedArgs, { page: G.Page }>;
      true satisfies Same<G.QueryLinkByUrlArgs["by"], G.By>;
      true satisfies Same<G.Scalars["Day"], { input: Date; output: Date | string }>;
      true satisfies Same<G.ResolversParentTypes["Link"], Row>;
      true satisfies Same<G.ResolversParentTypes["SMSAlert"]["link"], Row>;
      true satisfies Same<G.ResolversTypes["Int"], number | Promise<number>>;
      true satisfies Same<G.SmsAlert | G.SmsAlertResolvers, G.SMSAlert | G.SMSAlertResolvers>;
      assert.deepEqual(Role, { Admin: "ADMIN", NotFound: "NOT_FOUND" });

      ({ id: "1" }) satisfies G.By;
      // @ts-expect-error: it takes one field
      ({ id: "1", url: "a" }) satisfies G.By;
      // @ts-expect-error: its field is not null
      ({ id: null }) satisfies G.By;
      // @ts-expect-error: it forgets its return
      ({ found() {} }) satisfies G.QueryResolvers;
      ({ found: () => undefined }) satisfies G.QueryResolvers;
      ({ url: (row, _, { lang }) => lang + row.slug }) satisfies G.LinkResolvers<{ lang: string }, { slug: string }>;

      const pick = <Parent, Key extends keyof Parent>(key: Key): G.Resolver<Parent[Key], Parent> => (parent) => parent[key];
      const feed: NonNullable<G.QueryResolvers["feed"]> = (_, { page }, { rows }) => rows.slice(0, page.first);
      const first = async (rows: Row[]): Promise<G.ResolversTypes["Link"]> => await rows[0];
      const Day: G.DayScalarConfig = { name: "Day", parseValue: (it) => new Date(String(it)) };
      const resolvers: G.Resolvers = {
        Query: { feed, linkByURL: (_, __, { rows }) => first(rows) },
        Link: { url: pick("url"), role: () => Role.Admin, __isTypeOf: (value) => "url" in value },
        SMSAlert: { __isTypeOf: (value: G.ResolversParentTypes["SMSAlert"]) => "tags" in value },
        Subscription: { added: { async *subscribe(_, __, { rows }) { yield { added: rows[0] }; } } },
        Size: { S: 1, M: 2 },
        Day: new GraphQLScalarType(Day),
      };
      assert(createSchema<{ rows: Row[] }>({ typeDefs, resolvers }).getType("Link"));`,
  },
};

const ODD_NAMES = `Record Promise PromiseLike Array Error Iterable Partial Function Date Omit Options Context
  Parent Result Name T Sdl Codegen string any object never class default null await as type _ Object globalThis`.split(/\s+/);

const oddNames = {
  files: {
    "schema.graphql": `${ODD_NAMES.map((it) => `type ${it} { of(n: Int): [${it}!] }`).join("\n")}
      enum enum { new _ _1 } enum exports { a_b A_B } scalar number input in { a: in }
      union void = class | Error
      type Query { ${ODD_NAMES.map((it) => `${it}: ${it}`)}, e(in: in, n: number): enum, v: void }`,
    "main.ts": `${PRELUDE}
      import { enum as values, exports as others } from "./types.ts";
      ${ODD_NAMES.map((it, at) => `import type { ${it} as T${at} } from "./types.ts"; ({ __typename: "${it}" }) satisfies T${at};`).join("\n")}
      ({ Query: { Promise: async () => await { of: [] }, Error: () => new Error() }, class: { of: (it) => [it] } }) satisfies G.Resolvers;
      "new" satisfies values.New;
      assert.deepEqual([values, others], [{ New: "new", _: "_", _1: "_1" }, { a_b: "a_b", A_B: "A_B" }]);`,
  },
};

const note = (name, use, purpose) => `barback: The name '${name}' is taken by ${use}, so '${name}$' stands for ${purpose}.\n`;
const BY_TYPE = "a type of the schema";

const clashes = {
  notes: note("Resolver", BY_TYPE, "the generated Resolver") +
    note("Scalars", BY_TYPE, "the generated Scalars") +
    note("QueryResolvers", BY_TYPE, "the Resolvers of Query") +
    note("Resolvers", BY_TYPE, "the generated Resolvers") +
    note("QueryFeedArgs", BY_TYPE, "the arguments of Query.feed") +
    note("QueryByIdArgs", "the arguments of Query.byId", "the arguments of Query.byID"),
  files: {
    "schema.graphql": `type Resolvers { a: Int } type Resolver { a: Int } type Scalars { a: Int } type QueryResolvers { a: Int }
      input QueryFeedArgs { n: Int! }
      type Query { feed(by: QueryFeedArgs!): Resolvers, byId(a: Int!): Int, byID(b: Int!): Int }`,
    "main.ts": `${PRELUDE}
      true satisfies Same<G.QueryFeedArgs$, { by: G.QueryFeedArgs }>;
      true satisfies Same<G.Resolvers["a"], number | null | undefined>;
      ({ Query: { feed: (_, { by }) => ({ a: by.n }), byId: (_, { a }) => a, byID: (_, { b }) => b } }) satisfies G.Resolvers$;`,
  },
};

const subgraph = {
  args: ["--with", "outside.graphql"],
  files: {
    "outside.graphql": "type Query { status(n: Int): Status } type Status { up(n: Int): Boolean! }",
    "schema.graphql": `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@interfaceObject", "FieldSet"])
      extend type Query { own(set: FieldSet): Status }
      type Product @key(fields: "sku org { id }") { sku: ID!, org: Org!, name: String! }
      extend type Org @key(fields: "id") @key(fields: "slug") { id: ID!, slug: String! }
      type Media @key(fields: "id") @interfaceObject { id: ID! }`,
    "main.ts": `${PRELUDE}
      import { typeDefs } from "./types.ts";
      const resolvers = {
        Query: { own: () => ({ up: true }) },
        Product: { __resolveReference: ({ sku, org, name }) => ({ sku, org, name: name ?? "" }) },
        Media: { __resolveType: () => "Film" },
      } satisfies G.Resolvers;
      // @ts-expect-error: either key may be missing
      ({ __resolveReference: ({ id }) => ({ id, slug: "" }) }) satisfies G.OrgResolvers;
      true satisfies G.IsComplete<typeof resolvers>;
      true satisfies Same<G.IsComplete<{}>, "Query.own needs a resolver">;
      assert(!typeDefs.includes("type Status"));`,
  },
};

const NODES = `type Query { node: Node } interface Node { url(full: Boolean): String! }
  type Post implements Node { url(full: Boolean): String! }`;
const SHARED = '{ Query: { node: () => ({}) }, Node: { __resolveType: () => "Post", url: () => "/" } } satisfies G.Resolvers';
const NEVER_RUNS = '"Node.url never runs on an interface: move it to each type, or set inheritResolvers"';
const HINT = "(if it has one, replace its map's annotation with satisfies)";

const gaps = {
  files: {
    "schema.graphql": NODES,
    "main.ts": `${PRELUDE}
      import type { IsComplete } from "@barback/kit/schemaql";
      type Sdl = ${JSON.stringify(NODES)};
      const shared = ${SHARED};
      const Post = { url: () => "/" } satisfies G.PostResolvers;
      const maps = [{ ...shared, Node: { __resolveType: shared.Node.__resolveType } }, { Post }] as const;
      true satisfies G.IsComplete<typeof maps>;
      true satisfies IsComplete<Sdl, {}, typeof maps>;
      true satisfies Same<G.IsComplete<typeof shared>, ${NEVER_RUNS} | "Post.url needs a resolver">;
      true satisfies Same<IsComplete<Sdl, {}, typeof shared & { Post: typeof Post }>, ${NEVER_RUNS}>;
      true satisfies IsComplete<Sdl, { inheritResolvers: true }, typeof shared>;
      true satisfies IsComplete<{ "schema.config": { strict: true }; a: Sdl; "a.resolvers": typeof shared }>;
      true satisfies Same<G.IsComplete<typeof maps | typeof maps[0]>, "Post.url needs a resolver">;
      type Check<Maps> = IsComplete<Sdl, {}, Maps>;
      true satisfies Check<typeof maps>;

      // A resolver's own file reports a wrong result, and a resolver with no field.
      type Wrong = [typeof maps[0], { Post: { url: () => 1; nope: () => 1 } }];
      true satisfies G.IsComplete<Wrong>;
      true satisfies IsComplete<"scalar Day type Query { a(on: Day): Int }", { scalars: { Day: Date } }, { Query: { a(): 1 }; Day: { parseValue(): 1 } }>;

      true satisfies Same<G.IsComplete<[typeof maps[0], { Post: G.PostResolvers }]>, "Post.url needs a resolver ${HINT}">;
      true satisfies Same<IsComplete<Sdl, { contxt: 1; inheritResolvers: true }, typeof shared>, "contxt is no option">;
      true satisfies Same<
        IsComplete<{ a: Sdl; "a.resolvers": typeof shared }>,
        "The folder's SDL is read only with strict: set strict: true in schema.config or in the options"
      >;`,
  },
};

const inheriting = {
  args: OPTIONS,
  files: {
    "schema.graphql": NODES,
    "options.ts": "export type Options = { inheritResolvers: true; sources: { Posts: object } };",
    "main.ts": `${PRELUDE}
      import { makeExecutableSchema } from "@graphql-tools/schema";
      import { graphql } from "graphql";
      import { typeDefs } from "./types.ts";
      const resolvers = ${SHARED};
      true satisfies Same<G.IsComplete<typeof resolvers>, "sources has Posts, which is no type">;
      for (const inheritResolversFromInterfaces of [true, false]) {
        const schema = makeExecutableSchema({ typeDefs, resolvers, inheritResolversFromInterfaces });
        const { errors } = await graphql({ schema, source: "{ node { url } }" });
        assert.equal(!errors, inheritResolversFromInterfaces);
      }`,
  },
};

const MISFIT = "needs a resolver: that of its interface does not fit";

const inheritedMisfits = {
  args: OPTIONS,
  files: {
    "schema.graphql": `type Query { post: Post! } enum Role { ADMIN } interface Node { url: String, role: Role!, size: Int! }
      type Post implements Node { url: String!, role: Role!, size: Int! }`,
    "options.ts": "export type Options = { inheritResolvers: true; sources: { Post: { id: 1 }; Node: { id: 1; name: string } } };",
    "main.ts": `${PRELUDE}
      import { makeExecutableSchema } from "@graphql-tools/schema";
      import { graphql } from "graphql";
      import { typeDefs } from "./types.ts";
      const resolvers = {
        Query: { post: () => ({ id: 1 }) },
        Node: { url: () => null, role: { resolve: async () => await Promise.resolve("ADMIN" as const) }, size: (node) => node.name.length },
      } satisfies G.Resolvers;
      true satisfies Same<G.IsComplete<typeof resolvers>, "Post.url ${MISFIT}" | "Post.size ${MISFIT}">;
      true satisfies G.IsComplete<typeof resolvers & { Post: { url(): "/"; size(): 1 } }>;

      const schema = makeExecutableSchema({ typeDefs, resolvers, inheritResolversFromInterfaces: true });
      for (const field of ["url", "role", "size"]) {
        const { errors } = await graphql({ schema, source: \`{ post { \${field} } }\` });
        assert.equal(!errors, field === "role");
      }`,
  },
};

const subscriptions = {
  files: {
    "schema.graphql": "type Query { a: Int } type Subscription { tick: Int!, maybe: Int, next: Int! }",
    "main.ts": `${PRELUDE}
      import { makeExecutableSchema } from "@graphql-tools/schema";
      import { parse, subscribe } from "graphql";
      import { PubSub, withFilter } from "graphql-subscriptions";
      import { typeDefs } from "./types.ts";
      const pubsub = new PubSub();
      const Subscription = {
        tick: { subscribe: () => pubsub.asyncIterableIterator(["tick"]) },
        maybe: { subscribe: withFilter(() => pubsub.asyncIterableIterator("tick"), () => true) },
        next: { subscribe: () => pubsub.asyncIterableIterator("tick"), resolve: (event: { tick: number }) => event.tick + 1 },
      } satisfies G.SubscriptionResolvers;
      // @ts-expect-error: events that have a type must hold the field
      ({ tick: { subscribe: () => pubsub.asyncIterableIterator<number>("tick") } }) satisfies G.SubscriptionResolvers;

      const schema = makeExecutableSchema({ typeDefs, resolvers: { Subscription } });
      const events = await subscribe({ schema, document: parse("subscription { tick }") });
      assert(Symbol.asyncIterator in events);
      const first = events.next();
      setTimeout(() => pubsub.publish("tick", { tick: 1 }));
      assert.equal(JSON.stringify((await first).value), '{"data":{"tick":1}}');`,
  },
};

export const APPS = { usual, oddNames, clashes, subgraph, gaps, inheriting, inheritedMisfits, subscriptions };

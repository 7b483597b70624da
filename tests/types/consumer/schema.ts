import {
  defineType,
  type Infer,
  type Resolvers,
  schemaConfig,
} from "@barback/kit/schemaql";
import { GraphQLScalarType } from "graphql";
import { expect, type Same } from "./expect.js";

const same = <A, B>(verdict: Same<A, B>) => verdict;

export const Product = defineType({
  implements: "Node",
  input: { omit: ["id"], patch: true },
  model: `@key(fields: "id { x }") {
    id: ID!  // it's "fixed" { for good
    """
    A block with \\""" and a } in it
    """
    name: String!,
    # tags: Int
    tags: [[String!]]!
    "an \\"old\\" one \\\\" size: Size! @deprecated(reason: "see https://x.test/#a")
    added: Day
    maker: Maker
    found: Found
    price(
      list: Size! = SMALL
      near: [[Int]] = [[1, -2], []], like: Maker = { name: "]) // {" }
      at: Day!, max: Int
    ): Int!
  }`,
});

export const types = {
  catalogue: {
    Product,
    Maker: defineType({ model: "{\r\n  name: String! // who\r\n}" }),
    Query: defineType({ model: "{ products(first: Int): [Product!]! }" }),
  },
  search: {
    Found: defineType({ kind: "union", model: "| Product | catalogue_Maker" }),
    Query: defineType({
      model: "{ find(by: Filter!): [Found!]!, node: Node }",
    }),
    Filter: defineType({
      kind: "input",
      model: "{ like: Maker, limit: Int! = 9, text: String! }",
    }),
    Product: defineType({ extend: true, model: "{ rank: Float! }" }),
    OnlyLinks: defineType({ model: "{ found: Found }" }),
    Key: defineType({ kind: "input", model: "@oneOf { id: ID, n: Int }" }),
  },
  Node: defineType({ kind: "interface", model: "{ id: ID! }" }),
  sizes: defineType({
    name: "Size",
    kind: "enum",
    model: '{ "s" SMALL @deprecated, LARGE }',
  }),
  Day: defineType({ kind: "scalar" }),
  Mutation: {
    model: "{ change(id: ID!, to: PatchProduct!): Product }",
  } as const,
  Subscription: defineType({ model: "{ added(size: Size): Product! }" }),
  Mixed: defineType({
    model: "{ theirs: Theirs!, old: Legacy, computed: Computed }",
  }),
  Computed: defineType({ model: ["{", "a: Int", "}"].join(" ") }),
  Pasted: defineType({ model: `{ a: Int ${String(1)} }` }),
  legacy: "type Legacy { a: Int }",
};
type Tree = typeof types;
type Api = Infer<Tree, { nonNull: "both"; scalars: { Day: Date } }>;

same<Api["Maker"], { name: string }>(true);
same<Api["Size"], "SMALL" | "LARGE">(true);
same<Api["Day"], Date>(true);
same<Api["Found"], Api["Product"] | Api["Maker"]>(true);
same<Api["Node"], Api["Product"]>(true);
same<Api["Product"], {
  id: string;
  name: string;
  tags: (string[] | null)[];
  size: "SMALL" | "LARGE";
  added?: Date | null;
  maker?: { name: string } | null;
  found?: Api["Found"] | null;
  price: number;
  rank: number;
}>(true);
same<Api["InputProduct"], {
  name: string;
  tags: (string[] | null)[];
  size?: "SMALL" | "LARGE" | null;
  added?: Date | null;
  maker?: { name: string } | null;
  rank: number;
}>(true);
same<Api["PatchProduct"]["name"], string | null | undefined>(true);
same<
  Api["Filter"],
  { like?: { name: string } | null; limit?: number; text: string }
>(true);
same<keyof Api["Query"], "products" | "find" | "node">(true);
same<Api["Mixed"], { theirs: unknown; old?: unknown; computed?: unknown }>(
  true,
);
same<
  [Api["Computed"], Api["InputComputed"], Api["Pasted"]],
  [unknown, unknown, unknown]
>(true);
same<
  Extract<
    keyof Api,
    "InputOnlyLinks" | "InputQuery" | "InputNode" | "PatchMaker"
  >,
  never
>(true);
export const key: Api["Key"] = { n: 1 };
// @ts-expect-error: it takes one of the two
export const keys: Api["Key"] = { n: 1, id: "a" };

same<Infer<Tree>["Maker"], { name?: string | null }>(true);
same<Infer<Tree>["InputMaker"], { name: string }>(true);
same<Infer<Tree>["Day"], unknown>(true);
same<Infer<Tree, { nonNull: "none" }>["InputMaker"], { name?: string | null }>(
  true,
);
same<Infer<Tree, { nonNull: "none" }>["Filter"]["text"], string>(true);
same<Infer<Tree, { naming: "path" }>["Inputcatalogue_Maker"], { name: string }>(
  true,
);
// @ts-expect-error: no such option
export type Wrong = Infer<Tree, { nonNull: "all" }>;

// @ts-expect-error: a misspelt key
defineType({ model: "{ a: Int }", descripton: "" });
// @ts-expect-error: a misspelt key of the twin
defineType({ model: "{ a: Int }", input: { omit: [], pach: true } });
// @ts-expect-error: a misspelt kind
defineType({ model: "{ A }", kind: "enmu" });

interface Row {
  id: string;
  cents: number;
}
declare const row: Row;
declare function feed<Event>(event: Event): AsyncIterable<Event>;
type Resolve = Resolvers<Tree, {
  nonNull: "both";
  scalars: { Day: Date };
  context: { user: string };
  sources: { Product: Row };
}>;

export const resolvers = {
  Product: {
    price(source, args, context, info) {
      expect(source).is<Row>(true);
      expect(args).is<{
        list: "SMALL" | "LARGE";
        near: ((number | null)[] | null)[] | null;
        like: { name: string } | null;
        at: Date;
        max?: number | null;
      }>(true);
      expect([context.user, info.fieldName]).is<string[]>(true);
      return Promise.resolve(source.cents);
    },
    added: () => undefined,
    __resolveReference: ({ id }) => id ? row : null,
  },
  Query: {
    products: () => [row, Promise.resolve(row)],
    find: (_, { by }) => [{ __typename: "Maker", name: by.text }, row],
  },
  Mutation: { change: (_, { to }) => to.name ? row : null },
  Subscription: { added: { subscribe: () => feed({ added: row }) } },
  Found: { __resolveType: (value) => "cents" in value ? "Product" : "Maker" },
  Size: { SMALL: 1 },
  Day: { serialize: (day) => day.toISOString(), parseValue: () => new Date() },
} satisfies Resolve;
export const config = schemaConfig({
  ...types,
  "Day.resolvers": resolvers.Day,
});

const check = (given: Resolve) => given;
check({ Day: new GraphQLScalarType({ name: "Day" }) });
check({
  Subscription: {
    added: {
      subscribe: () => feed(1),
      resolve: (cents: number) => ({ id: "", cents }),
    },
  },
});
// @ts-expect-error: a wrong type
check({ Prodcut: {} });
// @ts-expect-error: a wrong field
check({ Product: { prize: () => 1 } });
// @ts-expect-error: a wrong argument
check({ Product: { price: (_, { lsit }) => lsit ? 1 : 2 } });
// @ts-expect-error: a wrong result
check({ Product: { price: () => "1" } });
// @ts-expect-error: it cannot be null
check({ Product: { price: () => null } });
// @ts-expect-error: resolvers pass each other rows
check({ Query: { products: () => [{ id: "a" }] } });
// @ts-expect-error: no member of the union
check({ Found: { __resolveType: () => "Query" } });
// @ts-expect-error: the event does not hold the field
check({ Subscription: { added: { subscribe: () => feed(row) } } });
// @ts-expect-error: no such value
check({ Size: { MEDIUM: 2 } });
// @ts-expect-error: the scalar is a Date
check({ Day: { parseValue: () => "today" } });

// With no `sources`, a field that takes arguments need not be on the source.
declare const stored: Omit<Api["Product"], "price">;
export const plain: Resolvers<Tree, { nonNull: "both" }>["Query"] = {
  products: () => [stored],
};

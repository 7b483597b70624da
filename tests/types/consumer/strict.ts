import {
  type Complete,
  defineConfig,
  type Infer,
  type Resolvers,
  schemaConfig,
} from "@barback/kit/schemaql";
import type { GraphQLResolveInfo } from "graphql";
import { expect, type Same } from "./expect.js";

const same = <A, B>(verdict: Same<A, B>) => verdict;

export const typeDefs = /* GraphQL */ `
  """ Braces { in a "description" \\""" } """
  schema @tag(of: "}") { query: Root, subscription: Events }
  extend schema { mutation: Changes }
  directive @tag("a } b" of: String = "{") repeatable on | SCHEMA | OBJECT
  scalar Day @specifiedBy(url: "https://example.com/#day")
  enum Role { ADMIN # not } here
  }
  extend enum Role { GUEST }
  input Filter { limit: Int! = 9, from: Day, near: Point = { x: 1, label: "}" } }
  input Point { x: Int }
  extend input Point { label: String }
  interface Node { id: ID! }
  type User implements Node @key(fields: "id org { id }") { id: ID!, org: Org!, role: Role!, born: Day, name(long: Boolean): String! }
  type Org @key(fields: "id") @key(fields: "code") { id: ID!, code: Int! }
  extend type Org implements Node
  type Subscription { price: Int! }
  union Found = User
  extend union Found = Org
  type Root { me: User, find(by: Filter!): [Found!]!, count: ID! }
  type Changes { promote(to: Role!): Int }
  type Events { tick: Int }
`;
type Sdl = typeof typeDefs;
type Options = {
  scalars: { Day: { input: Date; output: Date | string } };
  context: { user: string };
};
type Api = Infer<Sdl, Options>;

same<
  keyof Api,
  | "Day"
  | "Role"
  | "Filter"
  | "Point"
  | "Node"
  | "User"
  | "Org"
  | "Subscription"
  | "Found"
  | "Root"
  | "Changes"
  | "Events"
>(true);
same<Api["Role"], "ADMIN" | "GUEST">(true);
same<Api["Node"], Api["Found"]>(true);
same<Api["Point"], { x?: number | null; label?: string | null }>(true);
same<Api["User"]["born"], Date | string | null | undefined>(true);
same<
  Infer<["type A { b: B! }", "type B { n: Int! }"]>["A"],
  { b: { n: number } }
>(true);

declare function feed<Event>(event: Event): AsyncIterable<Event>;
declare const users: {
  id: string;
  org: { id: string; code: number };
  role: "ADMIN";
}[];

export const resolvers = {
  Root: {
    me: (_, __, { user }) => users.find((it) => it.id === user),
    find(_, { by }) {
      expect(by.limit).is<number>(true);
      expect(by.from).is<Date | null | undefined>(true);
      return users;
    },
    count: () => 7,
  },
  Changes: { promote: () => Promise.resolve(undefined) },
  Events: {
    tick: {
      subscribe: () => feed("a"),
      resolve: (event: string) => event.length,
    },
  },
  Subscription: { price: ({ price }) => price },
  User: {
    name: ({ id }) => expect(id).is<string>(true) && id,
    __isTypeOf: () => true,
    __resolveReference: ({ id, org }) =>
      users.find((it) => it.id === id.trim() && it.org.id === org.id),
  },
  Org: {
    __isTypeOf: () => true,
    __resolveReference: ({ id }) =>
      expect(id).is<string | undefined>(true) ? null : null,
  },
  Day: {
    parseValue: () => new Date(),
    serialize: (day) => expect(day).is<Date | string>(true),
  },
} satisfies Complete<Sdl, Options>;

const { Root, User, Org, Day } = resolvers;
// @ts-expect-error: Root.count is missing
({ ...resolvers, Root: { me: Root.me, find: Root.find } }) satisfies Complete<
  Sdl,
  Options
>;
// @ts-expect-error: a field with arguments is on no source
({ ...resolvers, User: { __isTypeOf: User.__isTypeOf } }) satisfies Complete<
  Sdl,
  Options
>;
// @ts-expect-error: nothing resolves Found
({ ...resolvers, Org: {} }) satisfies Complete<Sdl, Options>;
({
  ...resolvers,
  Org: {},
  Found: { __resolveType: () => "Org" },
}) satisfies Complete<Sdl, Options>;
// @ts-expect-error: nothing would make the Date
({ ...resolvers, Org, Day: { serialize: Day.serialize } }) satisfies Complete<
  Sdl,
  Options
>;

const check = (given: Resolvers<Sdl, Options>) => given;
check({
  Root: {
    // @ts-expect-error: it forgets its return
    me: () => {
      users.pop();
    },
  },
  Changes: {
    // @ts-expect-error: so does this
    async promote() {
      await users.pop();
    },
  },
});
// @ts-expect-error: and this
check({ Events: { tick: { subscribe: () => feed(1), resolve() {} } } });
check({ Root: { me: () => undefined, count: () => "7" } });
// @ts-expect-error: arguments would still be typed "ADMIN"
check({ Role: { ADMIN: "admin" } });
// @ts-expect-error: the id of a default source is a string
check({ Root: { me: () => ({ ...users[0]!, id: 1 }) } });

// A declaration file can name these.
export const { Changes, Events } = check({});

export enum Size {
  SMALL,
  LARGE,
}
export const types = {
  "schema.config": defineConfig({ strict: true }),
  "Size": { kind: "enum", model: "{ SMALL LARGE }" },
  "Shirt": {
    model: "{ id: ID!, size: Size!, maker: Maker!, price(n: Int!): Int! }",
  },
  "legacy":
    "type Maker { name: String!, best: Shirt }\ntype Query { shirt(size: Size!): Shirt }",
} as const;
interface ShirtRow {
  id: number;
  size: Size;
  maker: Promise<{ name: string }>;
  price(args: { n: number }): number;
}
declare const row: ShirtRow;
type Sources = { sources: { Shirt: ShirtRow; Size: Size } };
type Resolve = Resolvers<typeof types, Sources>;

same<Infer<typeof types>["Maker"]["name"], string>(true);
same<
  Infer<typeof types>["InputShirt"],
  { id: string; size: "SMALL" | "LARGE" }
>(true);
export const tree = {
  ...types,
  "Size.resolvers": Size satisfies Resolve["Size"],
  "legacy.resolvers": {
    Query: { shirt: (_, { size }) => size === Size.SMALL ? row : null },
  } satisfies Resolve,
};
schemaConfig(tree satisfies Complete<typeof tree, Sources>);
// @ts-expect-error: it has no resolvers
schemaConfig(types satisfies Complete<typeof types, Sources>);
// @ts-expect-error: a misspelt option
defineConfig({ strict: true, twin: "used" });

// A test can call the resolvers of an annotated map.
declare const info: GraphQLResolveInfo;
const annotated = check(resolvers);
annotated.Root?.me?.({}, {}, { user: "" }, info);
annotated.Events?.tick?.subscribe({}, {}, { user: "" }, info);

same<
  Extract<keyof Resolvers<Sdl>, "Filter" | "Point" | "Role">,
  "Role"
>(true);
same<Extract<Required<Resolvers<Sdl>>["User"], undefined>, never>(true);
// deno-lint-ignore no-explicit-any -- graphql-codegen's default context
type AnyContext = { context: any };
({
  count: (_, __, context) => context.anything,
}) satisfies Resolvers<Sdl, AnyContext>["Root"];

// A member that cannot be read may be any value.
({ any: () => ({ a: 1 }) }) satisfies Resolvers<
  "type Query { any: Any } union Any = Theirs"
>["Query"];

/** A schema with every feature that changes a type. */
export const tree = {
  Day: { kind: "scalar" },
  Size: { kind: "enum", model: '{ SMALL, "big" LARGE @deprecated }' },
  Node: { kind: "interface", model: "{ id: ID! }" },
  Found: { kind: "union", model: "Book | people_writer" },
  Filter: {
    kind: "input",
    model: '{ text: String! = "a // [", sizes: [Size!], like: Book, n: Int! }',
  },
  Key: { kind: "input", model: "@oneOf { id: ID, title: String }" },
  Book: {
    implements: "Node",
    input: { omit: ["id"], patch: true },
    model: `{
      id: ID!          // never changes
      """ What it is { called } """
      title: String!
      # A grid.
      cells: [[Float!]]!
      size: Size!, printed: Day
      old: Boolean! @deprecated(reason: "Gone.")
      author: Author!
      related: [Found!]!
      nearest: Node
      cover(width: Int! = 64, of: [Size!]): String!
    }`,
  },
  people: {
    writer: {
      name: "Author",
      model: "implements Node { id: ID!\r\n books: [Book!]! }",
    },
    Secret: { input: false, model: "{ hash: String! }" },
    Book: { extend: true, model: "{ rank: Int!, secret: Secret! }" },
    Query: { model: "{ author(id: ID!): Author }" },
  },
  Query: { model: "{ find(by: Filter!, key: Key): [Found!]! }" },
  Mutation: { model: "{ change(book: Book!, patch: PatchBook): Book! }" },
  Subscription: { model: "{ added(size: Size): Book! }" },
} as const;

/** A folder with every kind of type, a subscription and a custom scalar. */
export const LIBRARY = {
  "Day.mjs": 'export default { kind: "scalar" };',
  "Day.resolvers.mjs":
    `export const serialize = (day) => day.toISOString().slice(0, 10);
    export const parseValue = (text) => new Date(text);`,
  "Item.mjs":
    'export default { kind: "interface", model: "{ title: String, loud: String }" };',
  "Item.resolvers.mjs": `export default {
    __resolveType: (item) => "minutes" in item ? "Film" : "Book",
    loud: (item) => item.title.toUpperCase(),
  };`,
  "books/Book/index.mjs": `export default {
    implements: "Item",
    input: { omit: ["loud"], patch: true },
    model: "{ title: String!, loud: String, size: Size }",
  };`,
  "books/Book/index.resolvers.mjs":
    "export default { __isTypeOf: (it) => !('minutes' in it) };",
  "books/Size.mjs":
    'export default { kind: "enum", model: "{ SMALL LARGE }", resolvers: { LARGE: 2 } };',
  "books/Query.mjs":
    'export default { model: "{ echo(book: Book!, patch: PatchBook): Book, next(day: Day!): Day }" };',
  "books/Query.resolvers.mjs": `export default {
    echo: (_, { book, patch }) => ({ ...book, ...patch, title: book.title + book.size }),
    next: (_, { day }) => new Date(day.getTime() + 86400000),
  };`,
  "films.graphql":
    `type Film implements Item { title: String, loud: String, minutes: Int }
    extend type Query { items: [Item] }`,
  "films.resolvers.mjs": `export default {
    Query: { items: () => [{ title: "a" }, { title: "b", minutes: 9 }] },
    Film: { __isTypeOf: (it) => "minutes" in it },
  };`,
  "search/Book.mjs":
    'export default { extend: true, model: "{ rank: Int }", resolvers: { rank: () => 1 } };',
  "search/Found.mjs": 'export default { kind: "union", model: "Book | Film" };',
  "search/Filter.mjs":
    'export default { kind: "input", model: "{ minutes: Int = 3 }" };',
  "search/Query.mjs": `export default {
    model: "{ find(by: Filter!): Found }",
    resolvers: { find: (_, { by }) => ({ ...by, title: "c" }) },
  };`,
  "Subscription.mjs": 'export default { model: "{ count(to: Int!): Int! }" };',
  "Subscription.resolvers.mjs": `export const count = {
    async *subscribe(_, { to }) { for (let n = 1; n <= to; n++) yield n; },
    resolve: (n) => n * 10,
  };`,
};

export const QUERY = `{
  echo(book: { title: "t", size: LARGE }, patch: { size: SMALL }) { title size rank }
  next(day: "2026-01-31")
  items { loud ... on Film { minutes } }
  find(by: {}) { ... on Film { minutes } }
}`;

export const RESULT = {
  data: {
    echo: { title: "t2", size: "SMALL", rank: 1 },
    next: "2026-02-01",
    items: [{ loud: "A" }, { loud: "B", minutes: 9 }],
    find: { minutes: 3 },
  },
};

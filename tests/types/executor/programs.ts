// Whole programs: the default resolvers, abstract types, enums, scalars,
// subscriptions, known gaps and invalid SDL. executor_test.ts says what a row holds.
// deno-fmt-ignore-file

import { DIFFERENCES } from "./differences.ts";

const { silentNull, typename, noTypeName, otherRules } = DIFFERENCES;

const ME = { sdl: "type Query { me: Int }", query: "{ me }", data: { me: 1 } };
const USER = {
  sdl: "type Query { me: User! } type User { name(upper: Boolean! = true): String! }",
  query: "{ me { name } }",
  data: { me: { name: "ADA" } },
};

const FIELDS = {
  "a root field with no resolver": { ...ME, resolvers: "{ Query: {} }", refused: "Query.me needs a resolver", atStartUp: true },
  "no resolvers at all": { ...ME, resolvers: "{}", refused: "Query.me needs a resolver", atStartUp: true },
  "a field as { resolve }": {
    ...USER,
    resolvers: '{ Query: { me: { resolve: () => ({}) } }, User: { name: { resolve: (_, { upper }) => upper ? "ADA" : "Ada" } } }',
  },
  "{ resolve } with a wrong result": { ...ME, resolvers: "{ Query: { me: { resolve: () => [1] } } }", refused: "is not assignable" },
  "{ subscribe } on a query": { ...ME, resolvers: "{ Query: { me: { subscribe: () => 1 } } }", refused: "subscribe" },
  "a field with arguments and no resolver": { ...USER, resolvers: "{ Query: { me: () => ({}) } }", refused: "User.name needs a resolver" },
  "a method that reads its arguments": {
    ...USER,
    declarations: 'class Row { name({ upper }: { upper: boolean }) { return upper ? "ADA" : "Ada"; } }',
    options: "{ sources: { User: Row } }",
    resolvers: "{ Query: { me: () => new Row() } }",
  },
  "a method that wants other arguments": {
    ...USER,
    declarations: "class Row { name({ text }: { text: string }) { return text.trim(); } }",
    options: "{ sources: { User: Row } }",
    resolvers: "{ Query: { me: () => new Row() } }",
    refused: "User.name needs a resolver: its source has it with a type that does not fit",
  },
  "a source that lacks a field": {
    ...USER,
    options: "{ sources: { User: { id: 1 } } }",
    resolvers: "{ Query: { me: () => ({ id: 1 }) } }",
    refused: "User.name needs a resolver: its source lacks it",
  },
  "a source that lacks a nullable field": {
    sdl: "type Query { me: User! } type User { name: String }",
    options: "{ sources: { User: { id: 1 } } }",
    resolvers: "{ Query: { me: () => ({ id: 1 }) } }",
    query: "{ me { name } }",
    data: { me: { name: null } },
    refused: "User.name needs a resolver: its source lacks it",
    differs: silentNull,
  },
  "a property of a primitive source": {
    sdl: "type Query { word: Word! } type Word { length: Int! }",
    options: "{ sources: { Word: string } }",
    resolvers: '{ Query: { word: () => "ab" } }',
    query: "{ word { length } }",
    data: { word: { length: 2 } },
    refused: "Word.length needs a resolver: its source lacks it",
  },
  "a parent's list, which stays mutable": {
    sdl: "type Query { me: User! } type User { tags: [String!]! }",
    resolvers: '{ Query: { me: () => ({ tags: ["b", "a"] }) }, User: { tags: (user) => user.tags.sort() } }',
    query: "{ me { tags } }",
    data: { me: { tags: ["a", "b"] } },
  },
  "DataLoader's loadMany": {
    sdl: "type Query { users: [User]! } type User { id: ID! }",
    declarations: 'const users = new DataLoader(async (ids: readonly string[]) => ids.map((id) => id ? { id } : new Error("on purpose")));',
    resolvers: '{ Query: { users: () => users.loadMany(["1", ""]) } }',
    query: "{ users { id } }",
    data: { users: [{ id: "1" }, null] },
  },
  "a payload with query: Query": {
    sdl: "type Query { count: Int! } type Mutation { add: Added! } type Added { ok: Boolean!, query: Query! }",
    resolvers: "{ Query: { count: () => 1 }, Mutation: { add: () => ({ ok: true, query: {} }) } }",
    query: "mutation { add { query { count } } }",
    data: { add: { query: { count: 1 } } },
  },
  "a payload that lacks its query": {
    sdl: "type Query { count: Int! } type Mutation { add: Added! } type Added { ok: Boolean!, query: Query! }",
    resolvers: "{ Query: { count: () => 1 }, Mutation: { add: () => ({ ok: true }) } }",
    query: "mutation { add { query { count } } }",
    data: { add: { query: { count: 1 } } },
    refused: "'query' is missing",
  },
};

const team = (type, value, resolvers, data) => ({
  sdl: `type Query { team: Team! } type Team { id: ID, ${type} }`,
  resolvers: `{ Query: { team: () => (${value}) }, Team: ${resolvers} }`,
  query: `{ team { v: ${/\w+/.exec(type)[0]} } }`,
  data: { team: { v: data } },
});
const NO_ROW = { options: "{ sources: { Team: { id: string } } }" };
const CALLS_OBJECT = { refused: "the server would call the one that every object has", worksInFolder: true };
const ROW = '{ id: "1" }';

/** Names that every object has. */
const OBJECT_KEYS = {
  "a map that lacks constructor": { ...team("constructor: String!", '{ constructor: "a" }', '{ id: () => "1" }', "a"), ...CALLS_OBJECT },
  "a map that lacks toString": { ...team("toString: Int!", "{ toString: 1 }", "{}", 1), ...CALLS_OBJECT },
  "no map for a type with constructor": {
    ...team("constructor: String!", "", "", "a"),
    resolvers: '{ Query: { team: () => ({ constructor: "a" }) } }',
  },
  "a known gap named constructor": {
    sdl: "type Query { a: Int!, constructor: String }",
    config: { knownGaps: ["Query.constructor"] },
    resolvers: "{ Query: { a: () => 1 } }",
    query: "{ a }",
    data: { a: 1 },
  },
  "a resolver for constructor": { ...NO_ROW, ...team("constructor: String!", ROW, "{ constructor: (team) => team.id.trim() }", "1") },
  "a resolver for hasOwnProperty": { ...NO_ROW, ...team("hasOwnProperty: String!", ROW, "{ hasOwnProperty: (team) => team.id.trim() }", "1") },
  "a wrong result for constructor": { ...NO_ROW, ...team("constructor: String!", ROW, "{ constructor: () => [1] }", "1"), refused: "is not assignable" },
  "no resolver for constructor": { ...NO_ROW, ...team("constructor: String!", ROW, "{}", "1"), refused: "Team.constructor needs a resolver" },
  "no resolver for toString": { ...NO_ROW, ...team("toString: Int!", ROW, "{}", 1), refused: "Team.toString needs a resolver" },
};

const INSTANCES = {
  "a class's instance as resolvers": {
    sdl: "type Query { a: Int!, b: Int! }",
    declarations: "class Query { #n = 1; a = () => this.#n; b() { return this.#n + 1; } }",
    resolvers: "{ Query: new Query() }",
    query: "{ a b }",
    data: { a: 1, b: 2 },
  },
};

const PET = {
  sdl: `type Query { pet: Pet!, home: Home! } type Home { pets: [Named!]! }
    union Pet = Cat | Dog interface Named { name: String! }
    type Cat implements Named { name: String!, lives: Int! } type Dog implements Named { name: String! }`,
  query: "{ pet { ... on Cat { lives } } home { pets { name ... on Cat { lives } } } }",
  data: { pet: { lives: 9 }, home: { pets: [{ name: "Tom", lives: 9 }] } },
};
const CAT = '{ name: "Tom", lives: 9 }';
const TAGGED = '{ __typename: "Cat", name: "Tom", lives: 9 }';
const pets = (pet, nested = pet, more = "") => `{ Query: { pet: () => (${pet}), home: () => ({ pets: [${nested}] }) }, ${more} }`;
const BY_TYPENAME = { ...PET, config: { requireTypename: true } };

const NODE = {
  sdl: "type Query { node: Node! } interface Node { id: ID! } type User implements Node { id: ID!, name: String!, bio: String }",
  query: "{ node { id ... on User { name } } }",
  data: { node: { id: "1", name: "Ada" } },
};
const node = (value, more = "") => `{ Query: { node: () => (${value}) }, Node: { __resolveType: () => "User" }, ${more} }`;

const ABSTRACT_TYPES = {
  "__resolveType": { ...PET, resolvers: pets(CAT, CAT, 'Pet: { __resolveType: () => "Cat" }, Named: { __resolveType: async () => "Cat" as const }') },
  "__isTypeOf on each type": { ...PET, resolvers: pets(CAT, CAT, "Cat: { __isTypeOf: async () => true }, Dog: { __isTypeOf: () => false }") },
  "__isTypeOf on one type": {
    ...PET,
    resolvers: pets(CAT, CAT, 'Dog: { __isTypeOf: () => false }, Named: { __resolveType: () => "Cat" }'),
    refused: "Pet needs __resolveType",
    atStartUp: true,
  },
  "__resolveType that names another type": {
    ...PET,
    resolvers: pets(CAT, CAT, 'Pet: { __resolveType: () => "Home" }, Named: { __resolveType: () => "Cat" }'),
    refused: `'"Home"' is not assignable`,
  },
  "__resolveType that returns null": {
    ...PET,
    resolvers: pets(CAT, CAT, 'Pet: { __resolveType: () => null }, Named: { __resolveType: () => "Cat" }'),
    differs: noTypeName,
  },
  "__typename without the option": { ...PET, resolvers: pets(TAGGED), refused: "needs __resolveType", differs: typename, atStartUp: true },
  "requireTypename": { ...BY_TYPENAME, resolvers: pets(TAGGED) },
  "requireTypename, under a promise": { ...BY_TYPENAME, resolvers: pets(`Promise.resolve(${TAGGED} as const)`, TAGGED) },
  "requireTypename, with none at the root": { ...BY_TYPENAME, resolvers: pets(CAT, TAGGED), refused: "'__typename' is missing" },
  "requireTypename, with none in a nested list": { ...BY_TYPENAME, resolvers: pets(TAGGED, CAT), refused: "'__typename' is missing" },
  "requireTypename, with a value of another member": { ...BY_TYPENAME, resolvers: pets('{ __typename: "Cat", name: "Rex" }', TAGGED), refused: "'lives' is missing" },
  "requireTypename, with no member's name": { ...BY_TYPENAME, resolvers: pets(TAGGED, TAGGED.replace("Cat", "Home")), refused: '"Home"' },
  "requireTypename, with a row as a member": {
    ...BY_TYPENAME,
    options: "{ sources: { Cat: { name: string; left: number } } }",
    resolvers: pets('{ __typename: "Cat", name: "Tom", left: 9 }', undefined, "Cat: { lives: (cat) => cat.left }"),
  },
  "requireTypename, with a row whose field has none": {
    ...BY_TYPENAME,
    options: "{ sources: { Home: { pets: { name: string; lives: number }[] } } }",
    resolvers: pets(TAGGED, CAT),
    refused: "Home.pets needs a resolver: its source has it with a type that does not fit",
  },
  "requireTypename, with a union's source that has none": {
    ...BY_TYPENAME,
    options: "{ sources: { Pet: { name: string } } }",
    resolvers: pets(CAT, TAGGED),
    refused: "'__typename' is missing",
  },
  "an interface's source that lacks a field": {
    ...NODE,
    options: "{ sources: { Node: { id: string } } }",
    resolvers: node('{ id: "1" }'),
    refused: "User.name needs a resolver: the source of its interface or union lacks it",
  },
  "an interface's source, and a resolver for the field that it lacks": {
    ...NODE,
    options: "{ sources: { Node: { id: number } } }",
    resolvers: node("{ id: 1 }", 'User: { name: () => "Ada" }'),
  },
  "an interface's source, and a resolver that reads the field that it lacks": {
    ...NODE,
    options: "{ sources: { Node: { id: string } } }",
    resolvers: node('{ id: "1" }', "User: { name: (user) => user.name }"),
    refused: "Property 'name' does not exist",
  },
  "an interface's source that lacks a field of a row": {
    ...NODE,
    options: "{ sources: { Node: { id: string }; User: { id: string; name: string; bio?: string } } }",
    resolvers: node('{ id: "1" }'),
    refused: "The source of Node lacks name for User: make it a union of its types' sources",
  },
  "an interface's source that is a union of rows": {
    ...NODE,
    sdl: `${NODE.sdl} type Team implements Node { id: ID!, size: Int! }`,
    declarations: "type User = { id: number; name: string; bio?: string }; type Team = { id: number; size: number };",
    options: "{ sources: { Node: User | Team; User: User } }",
    resolvers: node('{ id: 1, name: "Ada" }', "Team: { size: (team) => team.size }"),
  },
};

const ROLE = { sdl: "type Query { role: Role! } enum Role { ADMIN GUEST }", query: "{ role }", data: { role: "GUEST" } };
const role = (value, values) => `{ Query: { role: () => ${value} }, Role: ${values} }`;
const LOWER = '{ ADMIN: "admin", GUEST: "guest" }';

const ENUMS = {
  "an enum with its own values": { ...ROLE, options: '{ sources: { Role: "admin" | "guest" } }', resolvers: role('"guest"', LOWER) },
  "a TypeScript enum": { ...ROLE, declarations: "enum Role { ADMIN, GUEST }", options: "{ sources: { Role: Role } }", resolvers: role("Role.GUEST", "{ ADMIN: Role.ADMIN, GUEST: Role.GUEST }") },
  "an enum with one name as its own value": { ...ROLE, options: '{ sources: { Role: "ADMIN" | "guest" } }', resolvers: role('"guest"', '{ GUEST: "guest" }') },
  "an enum's name with no value": {
    ...ROLE,
    options: '{ sources: { Role: "admin" | "guest" } }',
    resolvers: role('"guest"', '{ ADMIN: "admin" }'),
    refused: "Role.GUEST needs a value of its type in sources",
  },
  "an enum's value with no name": {
    ...ROLE,
    options: '{ sources: { Role: "admin" | "guest" | "owner" } }',
    resolvers: role('"owner"', LOWER),
    refused: { plain: "Role has more values in sources than in the schema", folder: "Role has owner in sources, and no resolver maps to it" },
  },
  "a TypeScript enum's member with no name": {
    ...ROLE,
    declarations: "enum Role { ADMIN, GUEST, OWNER }",
    options: "{ sources: { Role: Role } }",
    resolvers: role("Role.OWNER", "{ ADMIN: Role.ADMIN, GUEST: Role.GUEST }"),
    refused: { plain: "Role has more values in sources than in the schema", folder: "Role has 2 in sources, and no resolver maps to it" },
  },
  "an enum whose source is any string": {
    ...ROLE,
    options: "{ sources: { Role: string } }",
    resolvers: role('"owner"', LOWER),
    refused: "Role needs a union of its values in sources",
  },
  "a spare value of an enum that is only an input": {
    sdl: "type Query { is(role: Role!): Boolean! } enum Role { ADMIN GUEST }",
    options: '{ sources: { Role: "admin" | "guest" | "owner" } }',
    resolvers: `{ Query: { is: (_, { role }) => role === "guest" }, Role: ${LOWER} }`,
    query: "{ is(role: GUEST) }",
    data: { is: true },
  },
};

const EPOCH = "1970-01-01T00:00:00.000Z";
const output = (type, value, data, scalar) => ({
  sdl: "type Query { v: Out! } scalar Out",
  options: `{ scalars: { Out: ${type} } }`,
  resolvers: `{ Query: { v: () => ${value} }, ${scalar ? `Out: ${scalar}` : ""} }`,
  query: "{ v }",
  data: { v: data },
});
const input = (type, use, data, scalar) => ({
  sdl: "type Query { v(by: By!): String! } input By { at: DateTime! } scalar DateTime",
  options: `{ scalars: { DateTime: ${type} } }`,
  resolvers: `{ Query: { v: (_, { by: { at } }) => ${use} }, ${scalar ? `DateTime: ${scalar}` : ""} }`,
  query: "query ($at: DateTime!) { v(by: { at: $at }) }",
  variables: { at: EPOCH },
  data: { v: data },
});
const NEEDS_SERIALIZE = "Out needs serialize";
const WRONG_PARSER = "DateTime parses to a type that does not fit";

const SCALARS = {
  "a JSON output": output("{ a: number[] }", "({ a: [1] })", { a: [1] }),
  "an output with toJSON": output("Date", "new Date(0)", EPOCH),
  "an output that holds a Date": output("{ at: Date[] }", "({ at: [new Date(0)] })", { at: [EPOCH] }),
  "a recursive JSON output": {
    ...output("Json", "({ a: [1] })", { a: [1] }),
    declarations: "type Json = string | number | Items | { [Key in string]?: Json }; interface Items extends Array<Json> {}",
  },
  "a bigint output": { ...output("bigint", "1n", "1"), refused: NEEDS_SERIALIZE },
  "a Set output": { ...output("Set<number>", "new Set([1])", [1]), refused: NEEDS_SERIALIZE },
  "an output that holds a bigint": { ...output("{ n: bigint }", "({ n: 1n })", { n: "1" }), refused: NEEDS_SERIALIZE },
  "a bigint output with serialize": output("bigint", "1n", "1", "{ serialize: (n) => n.toString() }"),
  "a bigint output with coerceOutputValue": output("bigint", "1n", "1", "{ coerceOutputValue: (n) => n.toString() }"),
  "a library's scalar as an output alone": output("string", `"${EPOCH}"`, EPOCH, "DateTimeResolver"),
  "a JSON input": input("string", "at.slice(0, 4)", "1970"),
  "a JSON input with serialize alone": input("string", "at.slice(0, 4)", "1970", "{ serialize: String }"),
  "a Date input": { ...input("Date", "at.toISOString()", EPOCH), refused: "DateTime needs parseValue" },
  "a Date input with parseValue": input("Date", "at.toISOString()", EPOCH, "{ parseValue: (text) => new Date(String(text)) }"),
  "a Date input with coerceInputValue": input("Date", "at.toISOString()", EPOCH, "{ coerceInputValue: (text) => new Date(String(text)) }"),
  "a library's scalar that parses to its input type": input("Date", "at.toISOString()", EPOCH, "DateTimeResolver"),
  "a library's scalar with two types": input("{ input: Date; output: Date | string }", "at.toISOString()", EPOCH, "DateTimeResolver"),
  "a library's scalar that parses to another type": { ...input("string", "at.slice(0, 4)", "1970", "DateTimeResolver"), refused: WRONG_PARSER },
  "a GraphQLScalarType that does not parse": {
    ...input("Date", "at.toISOString()", EPOCH, "scalar"),
    declarations: 'const scalar = new GraphQLScalarType({ name: "DateTime" });',
    refused: { plain: "The types returned by 'parseValue(...)' are incompatible", folder: WRONG_PARSER },
  },
};

const TICK = {
  sdl: "type Query { ok: Int } type Subscription { tick(from: Int!): Int! }",
  declarations: "async function* feed<Event>(...events: Event[]) { yield* events; }",
  query: "subscription { tick(from: 2) }",
  data: { tick: 2 },
};
const tick = (resolver) => `{ Query: { ok: () => 1 }, Subscription: { ${resolver && `tick: ${resolver}`} } }`;
const EVENTS = "() => feed({ tick: 1 }, { tick: 2 })";

const SUBSCRIPTIONS = {
  "events that hold the field": { ...TICK, resolvers: tick("{ subscribe: (_, { from }) => feed({ tick: from }) }") },
  "events that hold a promise": { ...TICK, resolvers: tick("{ subscribe: async () => feed({ tick: Promise.resolve(2) }) }") },
  "events that lack the field": { ...TICK, resolvers: tick("{ subscribe: () => feed(2) }"), refused: "is not assignable" },
  "events with resolve": { ...TICK, resolvers: tick("{ subscribe: () => feed(1), resolve: (n: number) => n + 1 }") },
  "an array of events": { ...TICK, resolvers: tick("{ subscribe: () => [{ tick: 2 }] }"), refused: "is not assignable" },
  "a subscribe that wants a root value": { ...TICK, resolvers: tick("{ subscribe: (root: { n: number }) => feed({ tick: root.n }) }"), refused: "{ n: number; }" },
  "no subscribe": { ...TICK, resolvers: tick(""), refused: "Subscription.tick needs subscribe", atStartUp: true },
  "withFilter with type arguments": {
    ...TICK,
    resolvers: tick(`{ subscribe: withFilter<{ tick: number }, { from: number }>(${EVENTS}, (event, args) => event!.tick >= args!.from) }`),
  },
  "withFilter with a typed event": {
    ...TICK,
    resolvers: tick(`{ subscribe: withFilter(${EVENTS}, (event: { tick: number } | undefined, args) => event!.tick >= args!.from) }`),
  },
  "withFilter with other arguments": {
    ...TICK,
    resolvers: tick(`{ subscribe: withFilter<{ tick: number }, { since: number }>(${EVENTS}, (event, args) => event!.tick >= args!.since) }`),
    refused: "{ since: number; }",
  },
};

const LATER = {
  sdl: "type Query { now: Int!, later: Any } union Any = A | B type A { a(n: Int): Int, b: Int } type B { b: Int }",
  query: "{ now }",
  data: { now: 1 },
};
const GAPS = ["Query.later", "Any", "A.a"];
const NOW = "{ Query: { now: () => 1 } }";
const stale = (knownGaps, resolvers, entry) => ({
  ...LATER,
  config: { knownGaps },
  resolvers,
  refused: `knownGaps has ${entry}, which is not a gap`,
  onlyAtStartUp: `knownGaps has '${entry}', which`,
});

const KNOWN_GAPS = {
  "known gaps": { ...LATER, config: { knownGaps: GAPS }, resolvers: NOW },
  "a gap that is not listed": { ...LATER, config: { knownGaps: GAPS }, resolvers: "{}", refused: "Query.now needs a resolver", atStartUp: true },
  "a known gap that has a resolver now": stale(GAPS, "{ Query: { now: () => 1, later: () => null } }", "Query.later"),
  "a known gap that has __resolveType now": stale(GAPS, '{ Query: { now: () => 1 }, Any: { __resolveType: () => "A" } }', "Any"),
  "a known gap that names nothing": stale([...GAPS, "Query.latter"], NOW, "Query.latter"),
  "a known gap that names an object type": stale([...GAPS, "Query"], NOW, "Query"),
};

const invalid = (sdl, refused) => ({
  sdl: `type Query { ok: Int } ${sdl}`,
  resolvers: "{ Query: { ok: () => 1 } }",
  query: "{ ok }",
  data: { ok: 1 },
  refused,
});
const MALFORMED = "A.a has a malformed type";

const INVALID_SDL = Object.fromEntries([
  ["type A { a: [Int }", MALFORMED],
  ["type A { a: [[Int!]! }", MALFORMED],
  ["type A { a: Int] }", MALFORMED],
  ["type A { a: Int!! }", MALFORMED],
  ["input A { a: [Int! !] }", MALFORMED],
  ["interface A { a(n: [Int): Int }", MALFORMED],
  ["interface A { a(): Int }", "A.a has no arguments: remove its ()"],
  ["type A { a Int }", "A cannot be read"],
  ["type A {}", "A is empty"],
  ["enum A {}", "A is empty"],
  ["union A", "A is empty"],
  ["type A { a: B }", "Nothing defines B, which A refers to"],
  ["type A { a: [B!] } input B { b: Int }", "A.a returns an input type"],
  ["interface A { a(b: B): Int } type B { b: Int }", "A.a takes an output type"],
  ["input A { a: B } union B = Query", "A.a takes an output type"],
  ["type A { a: Int, a: String }", "A.a is defined twice"],
  ["type A { a: Int } extend type A { a: [Int] }", "A.a is defined twice"],
  ["union A = B enum B { C }", "A has the member B, which is not an object type"],
  ["union A = Query | Int", "A has the member Int, which is not an object type"],
  ["type A implements ID { a: Int }", "A implements ID, which is not an interface"],
  ["type A implements B { b: Int } type B { b: Int }", "A implements B, which is not an interface"],
  ["type A implements B { a: Int } interface B { b: Int }", "A lacks the field b of B"],
  ["type A { first-name: Int }", "A has the name first-name"],
  ["type A { __a: Int }", "A has the name __a"],
  ["enum A { true }", "A has the name true"],
].map(([sdl, refused]) => [sdl, invalid(sdl, refused)]));

export const PROGRAMS = {
  ...FIELDS,
  ...OBJECT_KEYS,
  ...INSTANCES,
  ...ABSTRACT_TYPES,
  ...ENUMS,
  ...SCALARS,
  ...SUBSCRIPTIONS,
  ...KNOWN_GAPS,
  ...INVALID_SDL,
  "an unknown directive": { ...invalid("type A { a: Int @nope }"), differs: otherRules },
};

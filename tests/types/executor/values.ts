// Each kind of value that graphql's executor tells apart, in each position.
// executor_test.ts says what a row holds.
// deno-fmt-ignore-file

import { DIFFERENCES } from "./differences.ts";

const { coercion, numberRange, defaultSource, untypedScalar, errorShape } = DIFFERENCES;
const NOT_ASSIGNABLE = "is not assignable to type";

/** The types that a kind may name, beside the built-in ones. */
const TYPES = {
  Role: "enum Role { ADMIN GUEST }",
  User: "type User { id: ID!, tags: [String!] }",
  Json: "scalar Json",
};

/**
 * `[type, value, data, more]`. `fails` marks a value that the executor rejects or
 * changes. `widens` marks one that works, and that a default source does not take.
 */
const KINDS = {
  // completeValue
  "null": ["String", "null", null],
  "undefined": ["String", "undefined", null],
  "null for non-null": ["String!", "null", null, { fails: true }],
  "undefined for non-null": ["String!", "undefined", null, { fails: true }],
  "an Error": ["String", 'new Error("on purpose")', null, { widens: true }],
  "an object like an Error": ["String", '({ name: "a", message: "b" })', null, { fails: true, widens: true, differs: errorShape }],
  "a promise": ["String!", 'Promise.resolve("a")', "a", { widens: true }],
  "a promise of null for non-null": ["String!", "Promise.resolve(null)", null, { fails: true }],
  "a function": ["String!", '(() => "a")', "a", { isMethod: true, widens: true }],
  "a function of the wrong type": ["String!", "(() => [1])", "a", { fails: true }],

  // completeListValue
  "an array": ["[String!]!", '["a"]', ["a"]],
  "a readonly array": ["[String!]!", '(["a"] as const)', ["a"]],
  "readonly arrays in one": ["[[Int!]!]!", "([[1], [2]] as const)", [[1], [2]]],
  "a Set": ["[String!]!", 'new Set(["a"])', ["a"], { widens: true }],
  "a generator": ["[String!]!", '(function* () { yield "a"; })()', ["a"], { widens: true }],
  "a Set of the wrong type": ["[String!]!", "new Set([[1]])", ["a"], { fails: true }],
  "a string as a list": ["[String!]!", '"ab"', ["a", "b"], { fails: true }],
  "an array-like": ["[String!]!", '({ length: 1, 0: "a" })', ["a"], { fails: true }],
  "a list with null for non-null": ["[String!]!", '["a", null]', ["a", null], { fails: true }],
  "a list with null": ["[String]!", '["a", null]', ["a", null]],
  "a list with an Error": ["[String]!", '["a", new Error("on purpose")]', ["a", null], { widens: true }],
  "a list of promises": ["[String!]!", '[Promise.resolve("a")]', ["a"], { widens: true }],

  // completeLeafValue, and each serializer
  "a number as an ID": ["ID!", "7", "7", { widens: true }],
  "a boolean as an ID": ["ID!", "true", "true", { fails: true }],
  "an object with toJSON as an ID": ["ID!", '({ toJSON: () => "a1" })', "a1", { widens: true }],
  "a URL as a String": ["String!", 'new URL("http://a.test/")', "http://a.test/", { widens: true }],
  "a Date as a String": ["String!", "new Date(0)", "1970-01-01T00:00:00.000Z", { fails: true }],
  "a number as a String": ["String!", "7", "7", { differs: coercion }],
  "a numeric string as an Int": ["Int!", '"7"', 7, { differs: coercion }],
  "a word as a Float": ["Float!", '"seven"', 7, { fails: true }],
  "a fraction as an Int": ["Int!", "1.5", 1.5, { fails: true, differs: numberRange }],
  "a number as a Boolean": ["Boolean!", "1", true, { differs: coercion }],
  "a string as a Boolean": ["Boolean!", '"yes"', true, { fails: true }],
  "an enum's name": ["Role!", '("ADMIN" as const)', "ADMIN"],
  "another name as an enum": ["Role!", '("OWNER" as const)', "OWNER", { fails: true }],
  "anything as an untyped scalar": ["Json!", "({ a: [1] })", { a: [1] }],
  "null as an untyped scalar": ["Json!", "null", null, { fails: true, differs: untypedScalar }],

  // completeObjectValue
  "an object": ["User!", '({ id: "1" })', { id: "1", tags: null }],
  "an object as const": ["User!", '({ id: "1", tags: ["a"] } as const)', { id: "1", tags: ["a"] }],
  "an object that lacks a field": ["User!", "({ tags: [] })", { id: "1", tags: [] }, { fails: true }],
  "a string as an object": ["User!", '"1"', { id: "1", tags: null }, { fails: true }],
};

/** Each gives the row that has `value` as `v`, a field of `type`. */
const POSITIONS = {
  "at the root": (type, value, v, data) => ({
    sdl: `type Query { v: ${type} }`,
    resolvers: `{ Query: { v: () => ${value} } }`,
    query: `{ ${v} }`,
    data: { v: data },
  }),
  "under a promise": (type, value, v, data) => ({
    sdl: `type Query { v: ${type} }`,
    resolvers: `{ Query: { v: async () => ${value} } }`,
    query: `{ ${v} }`,
    data: { v: data },
  }),
  "in a list": (type, value, v, data) => ({
    sdl: `type Query { v: [${type}]! }`,
    resolvers: `{ Query: { v: () => [${value}] } }`,
    query: `{ ${v} }`,
    data: { v: [data] },
  }),
  "in a row of sources": (type, value, v, data) => ({
    sdl: `type Query { box: Box! } type Box { v: ${type} }`,
    declarations: `const row = () => ({ v: ${value} });`,
    options: "{ sources: { Box: ReturnType<typeof row> } }",
    resolvers: "{ Query: { box: row } }",
    query: `{ box { ${v} } }`,
    data: { box: { v: data } },
    isProperty: true,
    message: "Box.v needs a resolver: its source has it with a type that does not fit",
  }),
  "in a default source": (type, value, v, data) => ({
    sdl: `type Query { box: Box! } type Box { v: ${type} }`,
    resolvers: `{ Query: { box: () => ({ v: ${value} }) } }`,
    query: `{ box { ${v} } }`,
    data: { box: { v: data } },
    isProperty: true,
    isDefaultSource: true,
  }),
  "under a union": (type, value, v, data) => ({
    sdl: `type Query { any: Any! } union Any = Box | Other type Other { n: Int! } type Box { v: ${type} }`,
    resolvers: `{ Query: { any: () => ({ v: ${value} }) }, Any: { __resolveType: () => "Box" } }`,
    query: `{ any { ... on Box { ${v} } } }`,
    data: { any: { v: data } },
    isProperty: true,
    isDefaultSource: true,
  }),
};

function rowOf([type, value, data, kind = {}], position) {
  const named = /\w+/.exec(type)[0];
  const v = named === "User" ? "v { id tags }" : "v";
  const { isProperty, isDefaultSource, message = NOT_ASSIGNABLE, ...row } = position(type, value, v, data);
  // Only the default resolver calls a function.
  const fails = Boolean(kind.fails || (kind.isMethod && !isProperty));
  const isNarrower = isDefaultSource && kind.widens;
  const reason = isNarrower ? fails ? undefined : defaultSource : kind.differs;
  const compiles = reason ? fails : !fails;
  return {
    ...row,
    sdl: `${row.sdl} ${TYPES[named] ?? ""}`,
    differs: reason,
    refused: compiles ? undefined : message,
  };
}

export const VALUES = Object.fromEntries(
  Object.entries(KINDS).flatMap(([name, kind]) =>
    Object.entries(POSITIONS).map(([where, position]) => [`${name} ${where}`, rowOf(kind, position)])
  ),
);

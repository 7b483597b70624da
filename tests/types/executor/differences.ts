/** Where the types differ from the executor on purpose. Each is a phrase of docs/schema-types.md. */
export const DIFFERENCES = {
  defaultSource: "A default source is also the parent type",
  coercion: "One built-in scalar is not converted to another",
  numberRange: "Any `number` compiles as an `Int`",
  untypedScalar: "A scalar with no entry in `scalars` is `unknown`",
  errorShape: "Any object with a `name` and a `message` compiles",
  silentNull: "A nullable field needs a resolver too",
  typename: "`__typename` counts only with `requireTypename`",
  noTypeName: "`__resolveType` may return `null`",
  otherRules:
    "Directives, default values and the types of an interface's fields are not checked",
};

import type { ErrorClasses } from "../../errors/mod.ts";

/** The kinds of GraphQL type. */
export type Kind = "type" | "interface" | "enum" | "union" | "scalar" | "input";

/** One GraphQL type, as a schema file exports it. */
export interface TypeDefinition {
  /**
   * The body in SDL: `{ id: ID! }`, or `A | B` for a union. A `//` or `#`
   * comment after a field, or above it, describes it. A scalar needs none.
   */
  readonly model?: string | undefined;
  /** The type's description. */
  readonly description?: string | undefined;
  /**
   * The type's name.
   *
   * @default the name of its file
   */
  readonly name?: string | undefined;
  /**
   * The kind of type.
   *
   * @default {"type"}
   */
  readonly kind?: Kind | undefined;
  /** The interfaces that it implements. */
  readonly implements?: string | readonly string[] | undefined;
  /**
   * How to generate the input type `InputX`, or `false` to generate none.
   *
   * @default {true}
   */
  readonly input?: boolean | TwinOptions | undefined;
  /**
   * Adds the model's fields to a type that another file defines, and to its
   * generated input type.
   *
   * @default {false}
   */
  readonly extend?: boolean | undefined;
  /** The type's resolvers, for JavaScript. Typed ones go in `X.resolvers.ts`. */
  readonly resolvers?: object | undefined;
}

/** How a type's input types are generated. */
export interface TwinOptions {
  /**
   * The fields to leave out.
   *
   * @default {[]}
   */
  readonly omit?: readonly string[] | undefined;
  /**
   * Also generates `PatchX`, an input type whose fields are all optional.
   *
   * @default {false}
   */
  readonly patch?: boolean | undefined;
}

/** SDL: its text, or a document such as `gql` gives. */
export type Sdl = string | { readonly definitions: readonly object[] };

/** The options of `schemaQL()`, `schemaConfig()` and `defineConfig()`. */
export interface SchemaQLOptions {
  /**
   * Recommended. Keeps the schema as written: it implies `nonNull: "both"` and
   * `twins: "used"`, and an undefined name is an error. `schemaConfig()` also
   * refuses a schema that lacks a resolver.
   *
   * @default {false}
   */
  strict?: boolean | undefined;
  /**
   * Whether to print `"all"` generated input types, or only those that are
   * `"used"`.
   *
   * @default {"used"} with `strict`, otherwise `"all"`
   */
  twins?: "all" | "used" | undefined;
  /**
   * Which types keep a model's `!`: the generated `"input"` type alone, `"both"`
   * that and the object type, or `"none"`.
   *
   * @default {"both"} with `strict`, otherwise `"input"`
   */
  nonNull?: "input" | "both" | "none" | undefined;
  /**
   * Whether a type is named after its `"file"` or its whole `"path"`.
   *
   * @default {"file"}
   */
  naming?: "file" | "path" | undefined;
  /**
   * Whether descriptions are printed as `"strings"` or as `#` `"comments"`.
   *
   * @default {"strings"}
   */
  descriptions?: "strings" | "comments" | undefined;
  /**
   * SDL that the schema may refer to, and that is not printed. With this option,
   * an undefined name is an error.
   *
   * @default {undefined}
   */
  with?: Sdl | readonly Sdl[] | undefined;
  /**
   * Error classes by name, as `throws()` takes them. If a field's union has a
   * member of that name, a thrown error of that class becomes the field's value.
   *
   * @default {{}}
   */
  errors?: ErrorClasses | undefined;
  /**
   * Resolves every union and interface by `__typename`. The types then require it
   * on each such value, and no `__resolveType` is needed.
   *
   * @default {false}
   */
  requireTypename?: boolean | undefined;
  /**
   * Places that are known to lack a resolver, such as `"Query.later"`. `Complete`
   * and `schemaConfig()` accept them, and refuse an entry that is no longer a gap.
   *
   * @default {[]}
   */
  knownGaps?: readonly string[] | undefined;
}

/** One error in a schema. */
export interface SchemaFault {
  /** The type's place in the tree, such as `accounts/user/item`. */
  path: string;
  /** What is wrong. */
  message: string;
  /** The likely fix. */
  hint?: string | undefined;
  /** The line in the model, from 1. An error outside the model has none. */
  line?: number | undefined;
  /** The column in that line, from 1. */
  column?: number | undefined;
  /** The text of that line. */
  lineText?: string | undefined;
}

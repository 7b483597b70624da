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
  /** The type's name. Default: the name of its file. */
  readonly name?: string | undefined;
  /** The kind of type. Default: `"type"`. */
  readonly kind?: Kind | undefined;
  /** The interfaces that it implements. */
  readonly implements?: string | readonly string[] | undefined;
  /** `false` for no `Input` twin, or how to make it. */
  readonly input?: boolean | TwinOptions | undefined;
  /** Adds the model's fields to a type that another file defines, and to its twin. */
  readonly extend?: boolean | undefined;
  /** The type's resolvers, for JavaScript. Typed ones go in `X.resolvers.ts`. */
  readonly resolvers?: object | undefined;
}

/** How a type's twins are made. */
export interface TwinOptions {
  /** The fields to leave out. */
  readonly omit?: readonly string[] | undefined;
  /** Adds `PatchX`, the twin with every field optional. */
  readonly patch?: boolean | undefined;
}

/** SDL: its text, or a document such as `gql` gives. */
export type Sdl = string | { readonly definitions: readonly object[] };

/** The options of `schemaQL()`, `schemaConfig()` and `defineConfig()`. */
export interface SchemaQLOptions {
  /**
   * Recommended: the schema is as written, and whole. It implies `nonNull: "both"`
   * and `twins: "used"`, and that a name which nothing defines is a fault.
   * `schemaConfig()` then refuses a schema that lacks a resolver that it needs.
   */
  strict?: boolean | undefined;
  /** Prints `"all"` twins and patches (the default), or those that are `"used"`. */
  twins?: "all" | "used" | undefined;
  /**
   * Where a model's `!` holds: in the twin alone (`"input"`, the default), in
   * `"both"` the twin and the output type, or in `"none"` of them.
   */
  nonNull?: "input" | "both" | "none" | undefined;
  /** Names a type after its `"file"` (the default) or its whole `"path"`. */
  naming?: "file" | "path" | undefined;
  /** Writes real descriptions (`"strings"`, the default) or `#` `"comments"`. */
  descriptions?: "strings" | "comments" | undefined;
  /**
   * SDL that is checked against and not printed. With it, a name that nothing
   * defines is a fault.
   */
  with?: Sdl | readonly Sdl[] | undefined;
  /**
   * Error classes by their names, as `throws()` takes them. A field whose type is
   * a union with a type of that name has such an error as its value.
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

/** One fault in a tree of types. */
export interface SchemaFault {
  /** The type's place in the tree, such as `accounts/user/item`. */
  path: string;
  /** What is wrong. */
  message: string;
  /** The likely fix. */
  hint?: string | undefined;
  /** The line in the model, from 1. A fault outside the model has none. */
  line?: number | undefined;
  /** The column in that line, from 1. */
  column?: number | undefined;
  /** The text of that line. */
  lineText?: string | undefined;
}

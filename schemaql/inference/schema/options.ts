import type { SchemaQLOptions } from "../../model/types.ts";

/** The options of `Infer`, `Resolvers`, `Complete` and `Introspection`. */
export interface InferOptions extends SchemaQLOptions {
  /**
   * The type of each custom scalar, and of any other name that no model defines.
   * With `strict` it may be two types: `{ input: Date; output: Date | string }`.
   *
   * @default `unknown` for each scalar
   */
  scalars?: object;
  /**
   * The type of each resolver's third argument.
   *
   * @default `unknown`
   */
  context?: unknown;
  /**
   * What resolvers pass to each other for a type, such as a database row.
   *
   * @default the type's own fields
   */
  sources?: object;
}

/** One option, or its default. */
export type Option<Options, Key, Default> = Key extends keyof Options
  ? [Options[Key]] extends [undefined] ? Default
  : Exclude<Options[Key], undefined>
  : Default;

/**
 * `Option` would turn a context of `any` into its default.
 * @internal
 */
export type ContextOf<Options, Given = Options["context" & keyof Options]> =
  0 extends 1 & Given ? Given : Option<Options, "context", unknown>;

export type ConfigOf<Tree> = Option<Tree, "schema.config", unknown>;

/**
 * An option that the tree's config may also set.
 * @internal
 */
export type Setting<Tree, Options, Key, Default> = Option<
  ConfigOf<Tree>,
  Key,
  Option<Options, Key, Default>
>;

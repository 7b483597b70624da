import type { AnySchema, Schema } from "../schema/_schema.ts";
import type { InferOptions } from "../schema/options.ts";
import type { Mistakes, NeedsStrict } from "./_mistakes.ts";
import type {
  GapsInFolder,
  GapsInMaps,
  SchemaOptions,
  Verdict,
} from "./_verdict.ts";

/** The options of `IsComplete`, and of the types that `barback codegen` writes. */
export interface IsCompleteOptions extends InferOptions {
  /**
   * Whether the server uses `inheritResolversFromInterfaces`. A field resolver on
   * an interface then counts for each implementer. Otherwise it never runs, and is
   * reported. `schemaConfig()` always inherits, so a folder needs no option.
   *
   * @default {false}
   */
  inheritResolvers?: boolean | undefined;
}

/**
 * `true` if every field of a schema can be resolved, and otherwise one sentence
 * for each gap. It has the rules of `Complete`, but leaves the type of each
 * resolver to that resolver's own `satisfies Resolvers<…>`.
 *
 * @typeParam Tree Literal SDL, the `Tree` that `barback index` exports, or the type of any tree.
 * @typeParam Options The options of `Resolvers`, and `inheritResolvers`.
 * @typeParam Maps The type of the map, or of the list of maps, that the server gets.
 * Leave it out to check a folder's own resolvers.
 *
 * @example
 * ```ts
 * import type { IsComplete, Resolvers } from "@barback/kit/schemaql";
 *
 * const typeDefs = "type Query { twice(n: Int!): Int! }";
 * const resolvers = {
 *   Query: { twice: (_, { n }) => n * 2 },
 * } satisfies Resolvers<typeof typeDefs>;
 *
 * true satisfies IsComplete<typeof typeDefs, {}, typeof resolvers>;
 * ```
 */
export type IsComplete<
  Tree,
  Options extends IsCompleteOptions = Record<never, never>,
  Maps = never,
> = Schema<Tree, Options> extends infer S extends AnySchema ? Verdict<
    [NeedsStrict<S, Tree>] extends [never] ?
        | Mistakes<S, Tree, SchemaOptions<Options>>
        | ([Maps] extends [never] ? GapsInFolder<S>
          : GapsInMaps<S, Options, Maps>)
      : NeedsStrict<S, Tree>
  >
  : never;

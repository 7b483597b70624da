import type { Unlisted } from "./_known_gaps.ts";
import type { Missing } from "./_find_gaps.ts";
import type {
  Mistakes,
  OrNeedsStrict,
  Refusing,
  UnknownResolvers,
} from "./_mistakes.ts";
import type { InFolder, InMaps } from "./_written_resolvers.ts";
import type { RequiredResolvers } from "./_new_map.ts";
import type { ResolverMap } from "../resolvers/_resolver_map.ts";
import type { AnySchema, Schema } from "../schema/_schema.ts";
import type { IsSdl } from "../schema/_tree.ts";
import type { InferOptions } from "../schema/options.ts";

type AnyMap<S extends AnySchema> = ResolverMap<S, "function or object">;

/**
 * The check of a folder with its own resolvers.
 * @internal
 */
type CompleteFolder<S extends AnySchema, Found> = Refusing<
  Found | Unlisted<S, Missing<S, InFolder<S>>>
>;

/**
 * The type of a complete map, which also types its resolvers' parameters.
 * @internal
 */
type CompleteMap<S extends AnySchema, Found> =
  & Refusing<Found>
  & AnyMap<S>
  & RequiredResolvers<S>;

/**
 * The check of maps that are already written.
 * @internal
 */
type CompleteMaps<S extends AnySchema, Tree, Found, Maps> =
  & Refusing<
    | OrNeedsStrict<S, Tree, Found | UnknownResolvers<S, InMaps<Maps>>>
    | Unlisted<S, Missing<S, InMaps<Maps>>>
  >
  & (Maps extends readonly unknown[] ? readonly AnyMap<S>[] : AnyMap<S>);

/**
 * `Type`, which stays opaque while `Given` has a type parameter. In a generic
 * function, the compiler would otherwise explore the checks without end.
 * @internal
 */
type OnceKnown<Given, Type> = [Given, [Type]] extends [unknown, [infer Known]]
  ? Known
  : never;

/**
 * Compiles only if every field of a schema can be resolved. The compile error
 * names each gap, such as `"Query.me needs a resolver"`.
 *
 * - For a folder: `schemaConfig(tree satisfies Complete<Tree, Options>)`.
 * - For literal SDL: `{ … } satisfies Complete<typeof typeDefs, Options>`, which
 *   also types the resolvers' parameters.
 * - For a map or a list of maps that is already written:
 *   `maps satisfies Complete<Tree, Options, typeof maps>`.
 *
 * @typeParam Tree The `Tree` that `barback index` exports, the type of any tree, or literal SDL.
 * @typeParam Options The options of `Resolvers`.
 * @typeParam Maps The type of the map, or of the list of maps, that the server gets.
 *
 * @example
 * ```ts
 * import type { Complete } from "@barback/kit/schemaql";
 * import { createSchema } from "graphql-yoga";
 *
 * const typeDefs = "type Query { twice(n: Int!): Int! }";
 * const resolvers = {
 *   Query: { twice: (_, { n }) => n * 2 },
 * } satisfies Complete<typeof typeDefs>;
 *
 * createSchema({ typeDefs, resolvers });
 * ```
 */
export type Complete<
  Tree,
  Options extends InferOptions = Record<never, never>,
  Maps = never,
> = OnceKnown<
  Tree | Maps,
  Schema<Tree, Options> extends infer S extends AnySchema
    ? [Maps] extends [never]
      ? IsSdl<Tree> extends true ? CompleteMap<S, Mistakes<S, Tree, Options>>
      : CompleteFolder<S, OrNeedsStrict<S, Tree, Mistakes<S, Tree, Options>>>
    : CompleteMaps<S, Tree, Mistakes<S, Tree, Options>, Maps>
    : never
>;

import type { Missing } from "./_missing.ts";
import type { Mistakes } from "./_mistakes.ts";
import type { RequiredResolvers } from "./_required.ts";
import type { AnySchema, Schema } from "./_schema.ts";
import type { IsSdl } from "./_tree.ts";
import type { InferOptions } from "./options.ts";
import type { Resolvers } from "./resolvers.ts";

/** A type that no value has, whose compile error is these sentences. */
type Refusing<Sentences> = [Sentences] extends [never] ? unknown
  : { [Sentence in Sentences & string]: never };

/**
 * Compiles only if a schema can answer: `schemaConfig(tree satisfies Complete<Tree>)`.
 * The error names each place, as `"Query.me needs a resolver"`.
 *
 * For literal SDL it is `Resolvers`, with what is needed required.
 *
 * @typeParam Tree The `Tree` that `barback index` exports, any type of a tree, or literal SDL.
 * @typeParam Options Those of `Resolvers`.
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
> = Schema<Tree, Options> extends infer S extends AnySchema
  ? IsSdl<Tree> extends true ?
      & Refusing<Mistakes<S, Tree, Options>>
      & Resolvers<Tree, Options>
      & RequiredResolvers<S>
  : Refusing<Mistakes<S, Tree, Options> | Missing<S>>
  : never;

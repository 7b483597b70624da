import type { ResolverMap } from "./_resolver_map.ts";
import type { AnySchema, Schema } from "../schema/_schema.ts";
import type { InferOptions, Setting } from "../schema/options.ts";

/**
 * The resolvers of each type in a schema, with their source, arguments, context
 * and result. Every type and every field is optional. To annotate the resolvers
 * of one type, use `Required<Resolvers<Tree>>["User"]`.
 *
 * With `strict: true`, a field may also be given as `{ resolve }`.
 *
 * @typeParam Tree The `Tree` that `barback index` exports, the type of any tree, or literal SDL.
 * @typeParam Options The options of `Infer`, and also `context` and `sources`.
 *
 * @example
 * ```ts
 * import { type Resolvers, schemaConfig } from "@barback/kit/schemaql";
 *
 * const types = { Query: { model: "{ twice(n: Int! = 1): Int! }" } } as const;
 * const resolvers = {
 *   twice: (_, { n }) => n * 2,
 * } satisfies Resolvers<typeof types>["Query"];
 *
 * schemaConfig({ ...types, "Query.resolvers": resolvers });
 * ```
 */
export type Resolvers<
  Tree,
  Options extends InferOptions = Record<never, never>,
> = Schema<Tree, Options> extends infer S extends AnySchema ? ResolverMap<
    S,
    Setting<Tree, Options, "strict", false> extends true ? "function or object"
      : "function"
  >
  : never;

import type { AnySchema, Schema } from "./_schema.ts";
import type { HasPatch, HasTwin } from "./_twins.ts";
import type { NamedValue } from "./_value_types.ts";
import type { InferOptions } from "./options.ts";

/**
 * The names of the input types that are generated from these types.
 * @internal
 */
type GeneratedNames<S extends AnySchema, Name> = Name extends string ?
    | (HasTwin<S, Name> extends true ? `Input${Name}` : never)
    | (HasPatch<S, Name> extends true ? `Patch${Name}` : never)
  : never;

/**
 * The TypeScript type of each GraphQL type in a schema, by name, including the
 * generated input types. A union or an interface is a union of its members. A type
 * with no literal definition is `unknown`.
 *
 * @typeParam Tree The `Tree` that `barback index` exports, the type of any tree, or literal SDL.
 * @typeParam Options `scalars`, and the options that the tree's config does not set.
 *
 * @example
 * ```ts
 * import type { Infer } from "@barback/kit/schemaql";
 * import { assertEquals } from "@std/assert";
 *
 * const tree = { User: { model: "{ name: String!, tags: [String!] }" } } as const;
 *
 * const user: Infer<typeof tree>["InputUser"] = { name: "Ada", tags: null };
 * assertEquals(user.name.length, 3);
 * ```
 */
export type Infer<Tree, Options extends InferOptions = Record<never, never>> =
  Schema<Tree, Options> extends infer S extends AnySchema ? {
      [Name in (S["names"] & string) | GeneratedNames<S, S["parsedNames"]>]:
        NamedValue<S, Name, "client">;
    }
    : never;

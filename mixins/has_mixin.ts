import { madeBy } from "./_apply.ts";
import type { Mixin, MixinInstance } from "./types.ts";

/**
 * Whether a mixin is in the chain of an instance or a prototype. It finds every
 * mixin that was applied by `mix()` or a `Molotov`, or made by `defineMixin()`.
 *
 * @example
 * ```ts
 * import { type Constructor, hasMixin, mix } from "@barback/kit/mixins";
 * import { assertEquals } from "@std/assert";
 *
 * const Tagged = <B extends Constructor>(Base: B) =>
 *   class extends Base {
 *     tags = ["new"];
 *   };
 * const post: unknown = new (mix(class {}).with(Tagged))();
 *
 * assertEquals(hasMixin(post, Tagged) && post.tags, ["new"]);
 * ```
 */
export function hasMixin<M extends Mixin>(
  value: unknown,
  mixin: M,
): value is MixinInstance<M> {
  return value != null && madeBy(mixin, Object(value));
}

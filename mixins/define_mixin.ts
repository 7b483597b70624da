import { show } from "../errors/internal.ts";
import { applied, apply, isClass, madeBy } from "./_apply.ts";
import { fail } from "./_fail.ts";
import { hasMixin } from "./has_mixin.ts";
import type { AnyClass, Mixin, MixinInstance } from "./types.ts";

/** A mixin that can stand on the right of `instanceof`. */
export type DefinedMixin<Factory> = Factory & {
  /** Whether the mixin is in the value's chain. */
  [Symbol.hasInstance](value: unknown): value is MixinInstance<Factory>;
};

/**
 * Makes `x instanceof TheMixin` work. The mixin is also applied only once in a
 * chain, even if two other mixins both include it.
 *
 * @throws {MolotovError} If `factory` is not a function.
 *
 * @example
 * ```ts
 * import { type Constructor, defineMixin } from "@barback/kit/mixins";
 * import { assert } from "@std/assert";
 *
 * const Tagged = defineMixin(<B extends Constructor>(Base: B) =>
 *   class extends Base {
 *     tags: string[] = [];
 *   }
 * );
 * class Post extends Tagged(Object) {}
 *
 * assert(new Post() instanceof Tagged);
 * assert(Tagged(Post) === Post);
 * ```
 */
export function defineMixin<Factory extends Mixin>(
  factory: Factory,
): DefinedMixin<Factory> {
  if (typeof factory !== "function") {
    fail(
      "INVALID_MIXIN",
      "defineMixin()",
      `'${show(factory)}' is not a function.`,
    );
  }
  const mixin = (Base: AnyClass): AnyClass => {
    if (!isClass(Base)) {
      fail(
        "INVALID_SUPER",
        "defineMixin()",
        `the base '${show(Base)}' is not a class.`,
      );
    }
    return madeBy(mixin, Base.prototype)
      ? Base
      : applied(mixin, Base) ?? apply(mixin, Base, "defineMixin()", factory);
  };
  return Object.defineProperties(mixin, {
    name: { value: factory.name },
    [Symbol.hasInstance]: { value: (value: unknown) => hasMixin(value, mixin) },
  }) as unknown as DefinedMixin<Factory>;
}

import { show } from "../errors/internal.ts";
import { applied, apply, isClass } from "./_apply.ts";
import { fail } from "./_fail.ts";
import type { Accepting, Below } from "./requirements.ts";
import type { AnyClass, Mixed, Mixin } from "./types.ts";

/** A list, last item first. */
export type Reversed<List> = List extends readonly [infer First, ...infer Rest]
  ? [...Reversed<Rest>, First]
  : List;

/**
 * For each mixin, one that accepts the layers before it. It is exported so that a
 * user's declaration file can name it.
 *
 * @internal
 */
export type Fitting<Base, Mixins, Earlier extends unknown[] = []> =
  Mixins extends readonly [infer First, ...infer Rest] ? readonly [
      Accepting<Below<Base, Earlier>>,
      ...Fitting<Base, Rest, [First, ...Earlier]>,
    ]
    : readonly unknown[];

/** What {@linkcode mix} returns. */
export interface MixBuilder<Base> {
  /**
   * Applies the mixins to the base. The last mixin is outermost, and runs first.
   *
   * @throws {MolotovError} If a mixin is not a function, throws, or does not return a subclass.
   */
  with<const Mixins extends readonly Mixin[]>(
    ...mixins: Mixins & Fitting<Base, Mixins>
  ): Mixed<Base, Reversed<Mixins>>;
}

/**
 * Applies mixins to a class, with no config. The same mixins over the same base
 * always give the same class.
 *
 * @throws {MolotovError} If `Base` is not a class.
 *
 * @example
 * ```ts
 * import { type Constructor, mix } from "@barback/kit/mixins";
 * import { assertEquals } from "@std/assert";
 *
 * class Price {
 *   constructor(readonly cents: number) {}
 * }
 * const Printable = <B extends Constructor<Price>>(Base: B) =>
 *   class extends Base {
 *     print = () => (this.cents / 100).toFixed(2);
 *   };
 *
 * class Label extends mix(Price).with(Printable) {}
 * assertEquals(new Label(250).print(), "2.50");
 * ```
 */
export function mix<
  // If the constraint were only a constructor, a generic class would lose its type parameters.
  Base extends AnyClass & { prototype: unknown } = new () => object,
>(
  Base: Base = Object as never,
): MixBuilder<Base> {
  if (!isClass(Base)) {
    fail("INVALID_SUPER", "mix()", `'${show(Base)}' is not a class.`);
  }
  return {
    with: (...mixins: readonly Mixin[]) =>
      mixins.reduce((Below: AnyClass, mixin, index) => {
        const path = `with()[${index}]`;
        if (typeof mixin !== "function") {
          fail("INVALID_MIXIN", path, `'${show(mixin)}' is not a function.`);
        }
        return applied(mixin, Below) ?? apply(mixin, Below, path);
      }, Base) as never,
  };
}

import type { Constructor } from "@barback/kit/mixins";
import type { Pricing } from "../pricing.ts";

/** Rounds to a whole cent. */
export const round = <B extends Constructor<Pricing>>(Base: B) =>
  class extends Base {
    override price(cents: number): number {
      return Math.round(super.price(cents));
    }
  };

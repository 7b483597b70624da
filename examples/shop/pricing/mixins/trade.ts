import type { Constructor } from "@barback/kit/mixins";
import type { Pricing } from "../pricing.ts";

/** Takes a fifth off. */
export const trade = <B extends Constructor<Pricing>>(Base: B) =>
  class extends Base {
    override price(cents: number): number {
      return super.price(cents) * 0.8;
    }
  };

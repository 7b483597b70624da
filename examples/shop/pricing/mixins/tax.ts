import type { Constructor } from "@barback/kit/mixins";
import type { Pricing } from "../pricing.ts";

/** Adds a tax of 20%. */
export const tax = <B extends Constructor<Pricing>>(Base: B) =>
  class extends Base {
    override price(cents: number): number {
      return super.price(cents) * 1.2;
    }
  };

// This could be another package: it changes the shop's prices from outside.

import { Cocktail, type Constructor } from "@barback/kit/mixins";
import type { Pricing } from "./pricing.ts";

const round = <B extends Constructor<Pricing>>(Base: B) =>
  class extends Base {
    override price(cents: number): number {
      return Math.round(super.price(cents) / 5) * 5;
    }
  };

/** Replaces `round` in every price list, for a till with no 1-cent coins. */
export const cashRounding = new Cocktail({ shop: {} }, null, {
  pricing: { round },
});

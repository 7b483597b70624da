import { Molotov } from "@barback/kit/mixins";
import { cashRounding } from "./cash_rounding.ts";
import { config } from "./config.ts";
import { round } from "./mixins/round.ts";
import { tax } from "./mixins/tax.ts";
import { trade } from "./mixins/trade.ts";
import { Pricing } from "./pricing.ts";

const mixins = { pricing: { round, tax, trade } };
const { pricing } = new Molotov(config, "shop", { Pricing }, mixins, {}, [
  cashRounding,
]).resolve();

export function price(list: keyof typeof pricing, cents: number): number {
  return new pricing[list]().price(cents);
}

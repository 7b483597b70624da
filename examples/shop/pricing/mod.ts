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

export type PriceList = keyof typeof pricing;

export function price(list: PriceList, cents: number): number {
  return new pricing[list]().price(cents);
}

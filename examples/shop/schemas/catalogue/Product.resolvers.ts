import { price } from "../../pricing/mod.ts";
import type { Resolve } from "../../types.ts";

export default {
  price: ({ cents }, { list }) => price(list, cents),
} satisfies Resolve["Product"];

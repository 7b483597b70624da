// What the generated types need to know. A change here needs no new run of the generator.

import type { ordering } from "./errors.ts";
import type { Shop } from "./shop.ts";
import type { Order, Product } from "./store.ts";

export type Options = {
  context: { shop: Shop; request: Request };
  sources: { Order: Order; Product: Product };
  errors: typeof ordering;
};

// Every type here is read from the models in schemas/. Run `npm run index` when
// you add or remove a file there.

import type { Infer, Resolvers } from "@barback/kit/schemaql";
import type { Shop } from "./shop.ts";
import type { Tree } from "./tree.ts";

export type Api = Infer<Tree>;

/** A stored product. Its price is computed, so it is not here. */
export type Product = Api["InputProduct"];
/** A stored order. Its id is the number of its row. */
export type Order = Omit<Api["Order"], "id"> & { id: number };

export type Options = {
  context: { shop: Shop; request: Request };
  sources: { Order: Order };
};
export type Resolve = Resolvers<Tree, Options>;

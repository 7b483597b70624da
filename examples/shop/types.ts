// Every type here is read from the models in schemas/. Run `npm run index` when
// a file there comes or goes.

import type { Infer, Resolvers } from "@barback/kit/schemaql";
import type { Shop } from "./shop.ts";
import type { Tree } from "./tree.ts";

export type Api = Infer<Tree>;

/** A product as it is stored: its price is worked out. */
export type Product = Api["InputProduct"];
/** An order as it is stored: its id is the number of its row. */
export type Order = Omit<Api["Order"], "id"> & { id: number };

export type Options = {
  context: { shop: Shop; request: Request };
  sources: { Order: Order };
};
export type Resolve = Resolvers<Tree, Options>;

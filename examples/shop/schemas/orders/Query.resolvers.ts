import type { Resolve } from "../../types.ts";

export default {
  order: (_, { id }, { shop, request }) => shop.order(request, id),
} satisfies Resolve["Query"];

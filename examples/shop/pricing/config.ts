/** The first mixin of a list runs first, so `round` sees the final price. */
export const config = {
  shop: {
    supersNameSpace: { pricing: "Pricing" },
    molotovPlugins: {
      pricing: {
        retail: ["round", "tax"],
        wholesale: ["round", "trade"],
      },
    },
  },
} as const;

/** The first mixin of a list runs first, so `round` has the last word. */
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

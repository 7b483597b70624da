// On Deno the benchmarks run the source, and on Node the built package.

import manifest from "./package.json" with { type: "json" };

const isDeno = "Deno" in globalThis;

export const barback = await import(
  new URL(isDeno ? "../../mod.ts" : "../../esm/mod.js", import.meta.url).href
);

export function peer(name, path = "") {
  const specifier = isDeno
    ? `npm:${name}@${manifest.dependencies[name]}${path}`
    : name + path;
  return import(specifier);
}

/** The copy that Barback itself uses. */
export const graphql = await import(
  isDeno
    ? "graphql"
    : new URL("../../node_modules/graphql/index.js", import.meta.url).href
);

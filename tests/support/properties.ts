import fc from "fast-check";

/** Seeded and quick. `RUNS=3000 SEED=7` searches further. */
export function holds(property, runs = 300) {
  return fc.assert(property, {
    seed: Number(Deno.env.get("SEED") ?? 1),
    numRuns: Number(Deno.env.get("RUNS") ?? runs),
  });
}

import assert from "node:assert";
import { barback, peer } from "./load.mjs";
import { fasterThan, measure } from "./measure.mjs";

export async function* mixins() {
  const { default: Theirs } = await peer("molotov", "/lib/molotov.js");
  const table = (prefix, length, make) =>
    Object.fromEntries(Array.from({ length }, (_, i) => [prefix + i, make(i)]));
  // Four groups of four plugins, each of three mixins.
  const supers = table("g", 4, () =>
    class {
      depth() {
        return 0;
      }
    });
  const mixins = table(
    "g",
    4,
    () =>
      table("m", 6, () => (Base) =>
        class extends Base {
          depth() {
            return super.depth() + 1;
          }
        }),
  );
  const config = {
    app: {
      supersNameSpace: table("g", 4, (i) => `g${i}`),
      molotovPlugins: table(
        "g",
        4,
        () => table("p", 4, (i) => [`m${i}`, `m${i + 1}`, `m${i + 2}`]),
      ),
    },
  };
  const contenders = {
    barback: () =>
      new barback.Molotov(config, "app", supers, mixins).getMolotov().resolve(),
    molotov: () =>
      new Theirs(config, "app", supers, mixins).getMolotov().resolve(),
  };
  for (const work of Object.values(contenders)) {
    assert.equal(new (work().g3.p3)().depth(), 3);
  }
  yield fasterThan(
    "`new Molotov(…)` and resolve, repeated, 16 plugins",
    15,
    await measure(contenders),
  );
}

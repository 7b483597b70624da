import assert from "node:assert";
import { barback, peer } from "./load.mjs";
import { againstFloor, fasterThan, measure } from "./measure.mjs";

function types(length) {
  return Object.fromEntries(Array.from({ length }, (_, i) => [`Type${i}`, {
    description: `The type number ${i}`,
    model: `{
      id: ID!,  // its id
      name: String,  // its name
      count: Int,
      next: Type${(i + 1) % length},  // the next type
      others: [Type${(i * 7) % length}]
    }`,
  }]));
}

export async function* schemaql() {
  const { default: theirs } = await peer("pick-n-mix", "/schemaQL/index.js");
  const [small, large] = [types(1000), types(10_000)];
  const contenders = {
    barback: () => barback.schemaQL(small),
    "pick-n-mix": () => theirs(small),
  };
  for (const work of Object.values(contenders)) {
    assert.match(work(), /input InputType999\b/);
  }
  const options = { rounds: 11, batchMs: 150 };
  yield fasterThan(
    "`schemaQL`, 1,000 types",
    5,
    await measure(contenders, options),
  );
  yield againstFloor(
    "`schemaQL`, 10,000 types against 1,000",
    13,
    await measure({
      floor: contenders.barback,
      barback: () => barback.schemaQL(large),
    }, options),
  );
}

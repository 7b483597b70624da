import assert from "node:assert/strict";
import { type Constructor, Molotov } from "@barback/kit/mixins";

class Job {
  static queue = "main";
  constructor(readonly id: number) {}
}
class Box<Item> {
  constructor(readonly item: Item) {}
}
const audit = <B extends Constructor<{ user(): string }>>(Base: B) =>
  class extends Base {
    audit(): string {
      return `by ${this.user()}`;
    }
  };

const plugins = { main: ["audit"] } as const;
const config = {
  app: {
    supersNameSpace: { jobs: "Job", boxes: "Box", dates: "Date" },
    molotovPlugins: { jobs: plugins, boxes: plugins, dates: plugins },
  },
} as const;
const mixins = { jobs: { audit }, boxes: { audit }, dates: { audit } };
const { jobs, boxes, dates } = new Molotov(
  config,
  "app",
  { Job, Box, Date },
  mixins,
).resolve();

class AdasJob extends jobs.main {
  override user(): string {
    return "ada";
  }
}
class GracesJob extends jobs.main {
  constructor(...args: ConstructorParameters<typeof jobs.main>) {
    super(...args);
  }
  override user(): string {
    return "grace";
  }
}
assert.equal(new AdasJob(1).audit(), "by ada");
assert.deepEqual([new GracesJob(2).id, GracesJob.queue], [2, "main"]);
// @ts-expect-error: the super takes a number
new AdasJob("1");

// The super keeps its type parameters and its overloads.
class AdasBox extends boxes.main<number> {
  override user(): string {
    return "ada";
  }
}
class AdasDate extends dates.main {
  override user(): string {
    return "ada";
  }
}
assert.equal(new AdasBox(1).item.toFixed(), "1");
assert.equal(new AdasDate(2020, 0).getFullYear(), 2020);

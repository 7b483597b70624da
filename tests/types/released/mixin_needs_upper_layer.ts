import assert from "node:assert/strict";
import { type Constructor, Molotov } from "@barback/kit/mixins";

class Job {
  run(): string {
    return "run";
  }
}
const audit = <B extends Constructor<Job & { user(): string }>>(Base: B) =>
  class extends Base {
    override run(): string {
      return `${super.run()} by ${this.user()}`;
    }
    label = "audited";
  };
const session = <B extends Constructor<Job>>(Base: B) =>
  class extends Base {
    user = () => "ada";
  };
const labelled = <B extends Constructor<{ label: string }>>(Base: B) =>
  class extends Base {
    user(): string {
      return `${this.label} ada`;
    }
  };

const config = {
  app: {
    supersNameSpace: { jobs: "Job" },
    molotovPlugins: {
      jobs: { above: ["session", "audit"], mutual: ["audit", "labelled"] },
    },
  },
} as const;
const mixins = { jobs: { audit, labelled, session } };
const { jobs } = new Molotov(config, "app", { Job }, mixins).resolve();

assert.equal(new jobs.above().run(), "run by ada");
assert.equal(new jobs.mutual().run(), "run by audited ada");

import { assertEquals } from "@std/assert";
import { folder } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

const PROGRAM = `
import { Cocktail, type Constructor, Molotov } from "@barback/kit/mixins";
class Job { static queue = ""; }
class Other {}
const clock = <B extends Constructor>(Base: B) => class extends Base { now = () => 0; };
const calendar = <B extends Constructor>(Base: B) => class extends Base { now = () => ""; };
const stamp = <B extends Constructor<{ now(): number; zone?: string }>>(Base: B) => class extends Base {};
const retry = <B extends Constructor & { queue: string }>(Base: B) => class extends Base {};
const mixins = { jobs: { clock, stamp, retry, untyped: (Base: any) => class extends Base {} } };
const supersNameSpace = { jobs: "Job" } as const;
const config = {
  app: { supersNameSpace, molotovPlugins: { jobs: { audit: ["stamp", "clock"], sync: ["retry"] } } },
} as const;
new (new Molotov(
  { app: { supersNameSpace, molotovPlugins: { jobs: { late: ["stamp"] } } } },
  "app", { Job }, mixins,
).resolve().jobs.late)();
new (new Molotov(
  config, "app", { Job }, mixins,
  { molotovPlugins: { jobs: { audit: ["stamp", "untyped"] } } },
).resolve().jobs.audit)();
new (new Molotov(
  config, "app", { Job }, mixins, null,
  [new Cocktail({ app: {} }, null, { jobs: { clock: calendar } })],
).resolve().jobs.audit)();
const { jobs } = new Molotov(config, "app", { Job, Other }, mixins, { supersNameSpace: { jobs: "Other" } }).resolve();
new jobs.audit();
new jobs.sync();
`;

Deno.test("Molotov's compile error names the plugin and the mixin, where the plugin is constructed", async () => {
  await using dir = await folder({ "main.ts": PROGRAM });
  const { stderr } = await deno(["check", ...CONFIG, dir.at("main.ts")]);
  const errors = stderr.split("[ERROR]").slice(1).map((it) => [
    Number(/main\.ts:(\d+)/.exec(it)[1]),
    /"(Plugin .*?)"/.exec(it)?.[1],
  ]);
  assertEquals(errors, [
    [14, "Plugin 'jobs.late': mixin 'stamp' needs 'now' from a layer below it"],
    [
      18,
      "Plugin 'jobs.audit': mixin 'stamp' needs 'now' from a layer below it",
    ],
    [
      22,
      "Plugin 'jobs.audit': the layers below mixin 'stamp' do not fit the type of its base",
    ],
    [
      28,
      "Plugin 'jobs.sync': mixin 'retry' needs 'queue' from a layer below it",
    ],
  ]);
});

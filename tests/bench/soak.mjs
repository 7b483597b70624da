// A million each of failing requests, of defined errors and of fresh Molotovs. It
// exits with 1 if the heap grows by 2 MB, which is two bytes for each of them.

import process from "node:process";
import { barback, peer } from "./load.mjs";

const { Hono } = await peer("hono");
const { CardError } = barback.registry("Card");

const details = barback.shape({ n: true });
const SoldError = barback.defineError("SoldError", { status: 409, details });

const app = new Hono().use(
  barback.withErrorHandler({
    format: "negotiate",
    withError: (error) => [error.lineNumber, barback.serializeError(error)],
  }),
)
  .get("/:n", (c) => {
    const n = Number(c.req.param("n"));
    throw n % 2
      ? new barback.NotFoundError({ resource: `item ${n}` })
      : new CardError(`card ${n}`);
  });

class Base {}
const config = {
  app: {
    supersNameSpace: { g: "Base" },
    molotovPlugins: { g: { p: ["lasting", "fresh"] } },
  },
};
const lasting = (Super) => class extends Super {};

const defining = new Hono().onError(
  barback.honoErrors({ log: ({ error }) => void error.stack }),
).get("/:n", barback.throws({ SoldError }), (c) => {
  const n = Number(c.req.param("n"));
  if (n % 2) throw new SoldError({ n });
  // A class of its own for each request, as hot reloading gives.
  throw new (barback.defineError("FreshError", { status: 500, details }))({
    n,
  });
});

const SOAKS = {
  "defined errors through `honoErrors`": async (n) =>
    await barback.resultOf(defining.request(`/${n}`), { classes: [SoldError] }),
  "failing requests": async (n) => await (await app.request(`/${n}`)).text(),
  "Molotovs with fresh mixins": () =>
    new barback.Molotov(config, "app", { Base }, {
      g: { lasting, fresh: (Super) => class extends Super {} },
    }).resolve(),
};

async function heapMegabytes() {
  await new Promise((resolve) => setTimeout(resolve, 50));
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

for (const [name, work] of Object.entries(SOAKS)) {
  const heaps = [];
  for (let n = 1; n <= 1_000_000; n++) {
    await work(n);
    // Collections come at even steps, so the engine's weak tables reach one size.
    if (n % 10_000 === 0) heaps.push(await heapMegabytes());
  }
  const tenths = heaps.filter((_, index) => index % 10 === 9);
  const isFlat = tenths.at(-1) - tenths[0] < 2;
  console.log(
    `${name}: ${tenths.map((it) => it.toFixed(1)).join(" ")} MB, ${
      isFlat ? "flat" : "GROWING"
    }`,
  );
  if (!isFlat) process.exitCode = 1;
}

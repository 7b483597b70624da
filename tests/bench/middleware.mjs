import assert from "node:assert";
import { barback, peer } from "./load.mjs";
import { againstFloor, measure } from "./measure.mjs";

async function race(apps, expected) {
  const request = new Request("http://localhost/");
  const contenders = {};
  for (const [name, app] of Object.entries(apps)) {
    assert.equal(await (await app.fetch(request)).text(), expected);
    contenders[name] = () => app.fetch(request);
  }
  return await measure(contenders, { isAsync: true, rounds: 61 });
}

export async function* middleware() {
  const { Hono } = await peer("hono");
  const succeed = (c) => c.json({ ok: true });
  yield againstFloor(
    "a good request through `withErrorHandler`, against an empty middleware",
    1.1,
    await race({
      floor: new Hono().use(async (_, next) => {
        await next();
      }).get("/", succeed),
      barback: new Hono().use(barback.withErrorHandler()).get("/", succeed),
    }, '{"ok":true}'),
  );

  const { NotFoundError } = barback;
  yield againstFloor(
    "a good request through `throws`, against an empty middleware",
    1.05,
    await race({
      floor: new Hono().get("/", async (_, next) => {
        await next();
      }, succeed),
      barback: new Hono().get("/", barback.throws({ NotFoundError }), succeed),
    }, '{"ok":true}'),
  );

  const fail = () => {
    throw new barback.NotFoundError({ resource: "user" });
  };
  yield againstFloor(
    "a thrown 404 through `errorHandler`, against a one-line `onError`",
    1.3,
    await race({
      floor: new Hono().onError((error, c) =>
        c.json({ error: error.message }, error.status)
      ).get("/", fail),
      barback: new Hono().onError(barback.errorHandler()).get("/", fail),
    }, '{"error":"User not found."}'),
  );
  yield againstFloor(
    "the same under `strict`, against an `onError` that sends the same body",
    1.2,
    await race({
      floor: new Hono().onError(({ message, name, code, status }, c) =>
        c.json({ error: message, name, code }, status)
      ).get("/", fail),
      barback: new Hono().onError(barback.errorHandler({ strict: true })).get(
        "/",
        fail,
      ),
    }, '{"error":"User not found.","name":"NotFoundError","code":"ENOENT"}'),
  );
}

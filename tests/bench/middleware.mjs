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

function log(entry) {
  if (entry.level === "error") console.error(entry.error);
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
  const sameBody = (code) =>
    new Hono().onError(({ message, name, status }, c) =>
      c.json({ error: message, name, code }, status)
    ).get("/", fail);
  for (
    const [title, handler, code] of [
      [
        "the same under `strict`",
        barback.errorHandler({ strict: true }),
        "ENOENT",
      ],
      ["a thrown 404 through `honoErrors`", barback.honoErrors(), "NOT_FOUND"],
      [
        "the same with a `log` that skips it",
        barback.honoErrors({ log }),
        "NOT_FOUND",
      ],
    ]
  ) {
    yield againstFloor(
      `${title}, against an \`onError\` that sends the same body`,
      1.2,
      await race(
        {
          floor: sameBody(code),
          barback: new Hono().onError(handler).get("/", fail),
        },
        `{"error":"User not found.","name":"NotFoundError","code":"${code}"}`,
      ),
    );
  }

  const Fastify = (await peer("fastify")).default;
  const injecting = (handler) => {
    const app = Fastify().setErrorHandler(handler).get("/", fail);
    return () => app.inject("/");
  };
  const contenders = {
    floor: injecting(({ message, name, status }, _, reply) => {
      const body = {
        statusCode: status,
        code: "NOT_FOUND",
        error: "Not Found",
        message,
        name,
      };
      reply.code(status).send(body);
    }),
    barback: injecting(barback.fastifyErrors()),
  };
  assert.equal(
    (await contenders.barback()).body,
    (await contenders.floor()).body,
  );
  yield againstFloor(
    "a thrown 404 through `fastifyErrors`, against a handler that sends the same body",
    1.2,
    await measure(contenders, { isAsync: true, rounds: 61 }),
  );
}

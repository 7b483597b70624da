import assert from "node:assert";
import { barback, peer } from "./load.mjs";
import { againstFloor, fasterThan, measure } from "./measure.mjs";

const {
  ArgumentTypeError,
  deserializeError,
  NotFoundError,
  registry,
  serializeError,
} = barback;
const standard = await peer("standard-error-set");

class BareError extends Error {}
const floor = () => new BareError("User not found.");

// As in a real program, the shared constructor has seen every class.
for (let i = 0; i < 200; i++) {
  for (const Class of Object.values(barback)) {
    if (Class.typeName) new Class({ hint: "Warm." });
  }
}

export async function* errors() {
  const { default: httpErrors } = await peer("http-errors");
  const boom = await peer("@hapi/boom");
  const FastifyError = (await peer("@fastify/error")).default(
    "NOT_FOUND",
    "%s not found.",
    404,
  );
  yield againstFloor(
    "`new NotFoundError({ resource })`, against a bare `class extends Error`",
    1.25,
    await measure({
      floor,
      barback: () => new NotFoundError({ resource: "user" }),
      "standard-error-set": () =>
        new standard.NotFoundError({ resource: "user" }),
      "http-errors": () => new httpErrors.NotFound("User not found."),
      "boom": () => boom.notFound("User not found."),
      "@fastify/error": () => new FastifyError("User"),
    }),
  );

  yield againstFloor(
    "`new ArgumentTypeError({…})` with three parameters, same floor",
    1.5,
    await measure({
      floor,
      barback: () =>
        new ArgumentTypeError({
          argumentName: "id",
          argumentType: "string",
          argumentValue: 7,
        }),
      "standard-error-set": () =>
        new standard.ArgumentTypeError({
          argumentName: "id",
          argumentType: "string",
          argumentValue: 7,
        }),
    }),
  );

  class OutOfStockError extends barback.defineError("OutOfStockError", {
    status: 409,
    details: barback.shape({ sku: true, left: true }),
    message: ({ sku, left }) => `Only ${left} of ${sku} left.`,
  }) {}
  yield againstFloor(
    "a defined error with `shape`, same floor",
    1.3,
    await measure({
      floor,
      barback: () => new OutOfStockError({ sku: "jigger", left: 2 }),
    }),
  );

  const { BadInputError } = registry("BadInput");
  const { default: theirs } = await peer("pick-n-mix", "/errors/index.js");
  theirs.default("BadInput");
  yield againstFloor(
    "a registered error, same floor",
    1.5,
    await measure({
      floor,
      barback: () => new BadInputError("missing input", [1]),
      "pick-n-mix": () => new theirs.BadInputError("missing input", [1]),
    }),
  );

  const serializer = await peer("serialize-error");
  const root = Object.assign(new Error("connect ECONNREFUSED"), {
    code: "ECONNREFUSED",
    port: 5432,
  });
  const chain = new NotFoundError({
    resource: "user",
    data: { id: 7 },
    cause: new barback.DatabaseError({
      cause: new TypeError("fetch failed", { cause: root }),
    }),
  });
  // serialize-error would call our toJSON(), so it gets the same chain without.
  const plain = (error) =>
    error &&
    Object.assign(
      new Error(error.message, error.cause && { cause: plain(error.cause) }),
      error,
      { stack: error.stack },
    );
  const plainChain = plain(chain);
  const contenders = {
    barback: () =>
      deserializeError(JSON.parse(JSON.stringify(serializeError(chain)))),
    "serialize-error": () =>
      serializer.deserializeError(
        JSON.parse(JSON.stringify(serializer.serializeError(plainChain))),
      ),
  };
  for (const work of Object.values(contenders)) {
    assert.equal(work().cause.cause.cause.port, 5432);
  }
  yield fasterThan(
    "serialize, JSON and revive, three causes deep",
    2,
    await measure(contenders),
  );
}

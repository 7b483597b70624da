import {
  defineError,
  errorFromGraphQL,
  matchError,
  NoAccessError,
  NotFoundError,
  openApiResponses,
  resultOf,
  shape,
  validate,
  ValidationError,
} from "@barback/kit/errors";
import {
  catchStreamErrors,
  throws,
  withErrorHandler,
} from "@barback/kit/middleware";
import { Hono } from "hono";
import { hc } from "hono/client";
import { streamSSE } from "hono/streaming";
import { validator } from "hono/validator";
import { z } from "zod";
import { expect } from "./expect.js";

export class OutOfStockError extends defineError("OutOfStockError", {
  status: 409,
  details: z.object({ sku: z.string(), left: z.number() }),
  message: ({ sku, left }) => `Only ${left} of ${sku} left.`,
}) {}
export class DeclinedError
  extends defineError("DeclinedError", { status: 402 }) {}
export const LockedError = defineError("LockedError", {
  extends: NoAccessError,
  details: shape<{ until: string; by?: string }>({ until: true, by: true }),
});
export class SoldOutError
  extends defineError("SoldOutError", { extends: OutOfStockError }) {}

export const thrown = new OutOfStockError({ sku: "a", left: 2 }, {
  data: { shelf: 7 },
});
expect(thrown.name).is<"OutOfStockError">(true);
expect(thrown.details.left).is<number>(true);
expect(new SoldOutError({ sku: "a", left: 0 }).details.sku).is<string>(true);
new DeclinedError({ cause: thrown });
// @ts-expect-error: details are read-only
thrown.details.left = 3;
// @ts-expect-error: a detail is missing
new OutOfStockError({ sku: "a" });
// @ts-expect-error: the details are missing
new OutOfStockError();
// @ts-expect-error: it has no details
new DeclinedError({ total: 1 });
// @ts-expect-error: a Date is not JSON
defineError("A", { details: z.object({ at: z.date() }) });
// @ts-expect-error: a bigint is not JSON
defineError("A", { details: shape<{ n: { m: bigint[] } }>({ n: true }) });
// @ts-expect-error: the schema does not accept its own output
defineError("A", { details: z.object({ n: z.string().transform(Number) }) });
defineError("A", {
  extends: OutOfStockError,
  // @ts-expect-error: the parent's details are not kept
  details: shape<{ a: 1 }>({ a: true }),
});
// @ts-expect-error: a shape lists every key
shape<{ a: string; b?: string }>({ a: true });
defineError("A", {
  details: shape<{ a: 1 }>({ a: true }),
  // @ts-expect-error: no such detail
  message: ({ b }) => b,
});
// @ts-expect-error: a misspelt key
defineError("A", { stauts: 400 });
// @ts-expect-error: the key is not its name
throws({ Gone: OutOfStockError });

expect(validate(z.object({ n: z.number() }), null)).is<{ n: number }>(true);
export const declared = throws({
  OutOfStockError,
  NotFoundError,
  ValidationError,
});
export const forZod = openApiResponses({ OutOfStockError, NotFoundError }, {
  zod: z,
});
export const responses = openApiResponses({ OutOfStockError, NotFoundError });

export const app = new Hono<{ Variables: { user: string } }>()
  .use(withErrorHandler({
    errorId: true,
    withError: (_error, _c, { errorId }) =>
      expect(errorId).is<string | undefined>(true),
  }))
  .post(
    "/orders/:id",
    throws({ OutOfStockError, NotFoundError }),
    validator("json", (body) => validate(z.object({ sku: z.string() }), body)),
    (c) => {
      expect([c.req.param("id"), c.var.user, c.req.valid("json").sku]).is<
        string[]
      >(true);
      return c.json({ total: 1 }, 201);
    },
  )
  .get("/plain", throws({ DeclinedError }), (c) => c.json({ ok: 1 }))
  .get("/text", (c) => c.text("hello"))
  .get(
    "/events",
    (c) => streamSSE(c, catchStreamErrors(c, (stream) => stream.sleep(1))),
  );

export async function order() {
  const client = hc<typeof app>("http://localhost");
  const call = client.orders[":id"].$post({
    param: { id: "1" },
    json: { sku: "a" },
  });
  const response = await call;
  if (response.status === 201) {
    expect(await response.json()).is<{ total: number }>(true);
  }

  const { data, error } = await resultOf(call);
  if (!error) return expect(data).is<{ total: number }>(true);
  if (error.name === "OutOfStockError") {
    expect(error.details.left).is<number>(true);
  }
  const otherwise = () => "other";
  // @ts-expect-error: a declared name is left out
  matchError(error, { OutOfStockError: otherwise, otherwise });
  // @ts-expect-error: `otherwise` is left out
  matchError(error, { OutOfStockError: otherwise, NotFoundError: otherwise });
  matchError(error, {
    OutOfStockError: otherwise,
    NotFoundError: otherwise,
    // @ts-expect-error: an undeclared name
    DeclinedError: otherwise,
    otherwise,
  });
  matchError(error, {
    // @ts-expect-error: a misspelt detail
    OutOfStockError: (it) => it.details.lfet,
    NotFoundError: otherwise,
    otherwise,
  });
  const advice = matchError(error, {
    OutOfStockError: (it) => it.details.left,
    NotFoundError: (it) => it.message,
    otherwise: (it) => it.status,
  });
  expect(advice).is<number | string>(true);

  const plain = await resultOf(client.plain.$get());
  expect(plain.data).is<{ ok: number } | undefined>(true);
  if (plain.error) {
    matchError(plain.error, { DeclinedError: otherwise, otherwise });
  }
  expect((await resultOf(client.text.$get())).data).is<"hello" | undefined>(
    true,
  );
  return error;
}

export async function byFetch() {
  const { data, error } = await resultOf(fetch(""), {
    classes: [OutOfStockError],
  });
  expect(data).is<unknown>(true);
  if (error?.name === "OutOfStockError") {
    expect(error.details.sku).is<string>(true);
  }
  return error;
}
export const fetched = () => resultOf(fetch(""));

export const fromGraphQL = errorFromGraphQL({}, {
  classes: { OutOfStockError },
});
matchError(fromGraphQL, {
  OutOfStockError: (it) => [it.details.left, it.path],
  otherwise: () => [],
});

declare const either: OutOfStockError | DeclinedError;
matchError(either, {
  OutOfStockError: (it) => it.details.sku,
  DeclinedError: () => "",
  otherwise: () => "",
});
// @ts-expect-error: one of the union is left out
matchError(either, { DeclinedError: () => "", otherwise: () => "" });

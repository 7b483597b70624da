import {
  dataOf,
  type ErrorOf,
  matchError,
  type ResponseLike,
  resultOf,
} from "@barback/kit/client";
import {
  DatabaseError,
  defineError,
  NotFoundError,
  shape,
} from "@barback/kit/errors";
import { failWith } from "@barback/kit/middleware";
import { Hono } from "hono";
import { hc } from "hono/client";
import type {
  ClientErrorStatusCode,
  ContentfulStatusCode,
} from "hono/utils/http-status";
import { expect } from "./expect.js";

class OutOfStockError extends defineError("OutOfStockError", {
  status: 409,
  details: shape<{ left: number }>({ left: true }),
}) {}

declare const outcome: number;
declare const text: string;
declare const fields: Record<string, string[]>;
declare const anyStatus: ContentfulStatusCode;
declare const anyRefusal: ClientErrorStatusCode;

const app = new Hono()
  .get("/task", (c) => {
    if (outcome === 1) return c.json({ message: text }, 404);
    if (outcome === 2) return c.json({ issues: [text] }, 422);
    if (outcome === 3) return c.json({ reason: text }, 422);
    return c.json({ id: outcome }, 200);
  })
  .get("/either", (c) => c.json({ why: text }, outcome ? 401 : 503))
  .get("/caseless", (c) => {
    if (outcome === 1) return c.text("No", 404);
    if (outcome === 2) return c.body(null, 410);
    if (outcome === 3) return c.json({ a: text }, anyStatus);
    if (outcome === 4) return c.json({ b: text }, anyRefusal);
    if (outcome === 5) return c.json({ c: text }, 302);
    if (outcome === 6) return c.notFound();
    return c.json({ id: outcome });
  })
  .get("/lookalike", (c) => {
    if (outcome) return c.json({ error: text, name: "Taken" as const }, 409);
    return c.json({ error: text, name: text, errorId: text }, 500);
  })
  .get("/fields", (c) => c.json(fields, 422))
  .get("/both", (c) => {
    if (outcome === 1) return failWith(new OutOfStockError({ left: 2 }));
    if (outcome === 2) return failWith(new NotFoundError());
    if (outcome === 3) return failWith(new DatabaseError());
    if (outcome === 4) return c.json({ version: outcome }, 409);
    return c.json({ id: outcome }, 200);
  });

const client = hc<typeof app>("/");
const otherwise = () => "";

export async function byStatus() {
  const { data, error } = await resultOf(client.task.$get());
  if (!error) return void expect(data).is<{ id: number }>(true);
  if (error.status === 404) expect(error.body).is<unknown>(true);
  const result = matchError(error, {
    404: ({ body, status }) => {
      expect(body).is<{ message: string }>(true);
      return status;
    },
    422: ({ body }) => "issues" in body ? body.issues : body.reason,
    otherwise: ({ body }) => expect(body).is<unknown>(true),
  });
  expect(result).is<404 | string | string[] | true>(true);
  // @ts-expect-error: 422 is left out
  matchError(error, { 404: otherwise, otherwise });
  // @ts-expect-error: `otherwise` is left out
  matchError(error, { 404: otherwise, 422: otherwise });
  matchError(error, {
    404: otherwise,
    // @ts-expect-error: the route has no 409
    409: otherwise,
    422: otherwise,
    otherwise,
  });
  matchError(error, {
    // @ts-expect-error: a success is no case
    200: otherwise,
    404: otherwise,
    422: otherwise,
    otherwise,
  });
  // @ts-expect-error: a misspelt member
  matchError(error, { 404: (it) => it.body.mesage, 422: otherwise, otherwise });
  return error;
}

declare const either: ErrorOf<typeof client.either.$get>;
matchError(either, {
  401: (it) => it.body.why,
  503: (it) => it.body.why,
  otherwise,
});

declare const caseless: ErrorOf<typeof client.caseless.$get>;
matchError(caseless, { otherwise });
// @ts-expect-error: that 404 is text
matchError(caseless, { 404: otherwise, otherwise });

declare const lookalike: ErrorOf<typeof client.lookalike.$get>;
matchError(lookalike, {
  409: (it) => it.body.name,
  500: (it) => it.body.errorId,
  otherwise,
});

declare const invalid: ErrorOf<typeof client.fields.$get>;
matchError(invalid, {
  422: ({ body }) => expect(body).is<Record<string, string[]>>(true),
  otherwise,
});
// @ts-expect-error: 422 is left out
matchError(invalid, { otherwise });

export async function byNameAndStatus() {
  const { error } = await resultOf(client.both.$get());
  // @ts-expect-error: the call may have succeeded
  matchError(error, {
    OutOfStockError: otherwise,
    NotFoundError: otherwise,
    409: otherwise,
    otherwise,
  });
  if (!error) return;
  matchError(error, {
    OutOfStockError: ({ details }) => expect(details.left).is<number>(true),
    NotFoundError: ({ details }) => expect(details).is<undefined>(true),
    409: ({ body }) => expect(body).is<{ version: number }>(true),
    otherwise,
  });
  // @ts-expect-error: a name is left out
  matchError(error, { OutOfStockError: otherwise, 409: otherwise, otherwise });
  if (error.name === "OutOfStockError") {
    expect(error.details.left).is<number>(true);
  } else {matchError(error, {
      NotFoundError: otherwise,
      409: otherwise,
      otherwise,
    });}
  return error;
}

export async function byFetch() {
  const { data, error } = await resultOf(fetch(""));
  expect(data).is<unknown>(true);
  return error && matchError(error, { otherwise: (it) => it });
}

export const task = () => dataOf(client.task.$get());
expect(task()).is<Promise<{ id: number }>>(true);

export const chained = () => client.task.$get().then(dataOf);
expect(chained()).is<Promise<{ id: number }>>(true);

export async function logged<Res extends ResponseLike>(call: Promise<Res>) {
  const result = await resultOf(call);
  if (result.error) console.log(result.error.status, result.error.message);
  return result;
}

export async function throughWrapper() {
  const { error } = await logged(client.either.$get());
  return error &&
    matchError(error, { 401: (it) => it.body.why, 503: otherwise, otherwise });
}

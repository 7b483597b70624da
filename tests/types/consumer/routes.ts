import * as light from "@barback/kit/client";
import {
  DatabaseError,
  dataOf,
  defineError,
  type ErrorFormat,
  type ErrorOf,
  matchError,
  NotFoundError,
  resultOf,
  ValidationError,
} from "@barback/kit/errors";
import { errorHandler, throws } from "@barback/kit/middleware";
import { Hono } from "hono";
import { hc } from "hono/client";
import { createMiddleware } from "hono/factory";
import { z } from "zod";
import { expect } from "./expect.js";

export class TokenError extends defineError("TokenError", { status: 401 }) {}
export class BankError extends defineError("BankError", { status: 502 }) {}
export class ShownError
  extends defineError("ShownError", { status: 502, expose: true }) {}
export class QuietError
  extends defineError("QuietError", { status: 409, expose: false }) {}
export class QuieterError
  extends defineError("QuieterError", { extends: QuietError }) {}

export class PlainError extends defineError("PlainError") {}

export const expired = new TokenError("expired");
export const invalid = new ValidationError({
  issues: z.string().safeParse(1).error,
});
expect(invalid.issues.at(0)?.message).is<string | undefined>(true);

const checkToken = createMiddleware<{ Variables: { user: string } }>((
  _,
  next,
) => next());
export const auth = throws({ TokenError }, checkToken);
export const inline = throws({ TokenError }, async (c, next) => {
  if (!c.req.header("authorization")) throw new TokenError();
  await next();
});

export const app = new Hono()
  .get("/me/:id", auth, inline, throws({ NotFoundError }), (c) => {
    expect(c.var.user).is<string>(true);
    expect(c.req.param("id")).is<string>(true);
    return c.json({ user: c.var.user });
  })
  .get(
    "/pay",
    throws({ BankError, DatabaseError, PlainError, QuieterError, ShownError }),
    (c) => c.json({ paid: true }),
  );

const client = hc<typeof app>("/");
const otherwise = () => "";

export const format: ErrorFormat = {
  write: ({ detail }) => ({ reason: detail }),
  read: (body) => ({ detail: body.reason }),
  schema: z.object({ reason: z.string() }),
};
errorHandler({ format });
export const withIssues: ErrorFormat<{ codes: string[] }, z.core.$ZodIssue> = {
  write: (_, { issues = [] }) => ({ codes: issues.map((it) => it.code) }),
  read: () => undefined,
};
errorHandler({ format: withIssues });
errorHandler({ format: { write: (_, { issues }) => ({ issues }) } });
resultOf(fetch(""), { format: withIssues });
format.write({ title: "Gone", status: 410 });
new ValidationError({ issues: [{ code: "empty", message: "No updates" }] });

export async function calls(caught: unknown): Promise<void> {
  const call = client.me[":id"].$get({ param: { id: "1" } });
  expect(await dataOf(call, { format })).is<{ user: string }>(true);
  const { error } = await resultOf(call, { format });
  const handlers = {
    TokenError: otherwise,
    NotFoundError: otherwise,
    otherwise,
  };
  // @ts-expect-error: the call may have succeeded
  matchError(error, handlers);
  matchError(caught, { otherwise });
  if (error) {
    expect(error).is<ErrorOf<typeof client.me[":id"]["$get"]>>(true);
    expect(matchError(error, handlers)).is<string>(true);
    // @ts-expect-error: the middleware's error is left out
    matchError(error, { NotFoundError: otherwise, otherwise });
  }

  const paid = await resultOf(client.pay.$get());
  if (paid.error) {
    matchError(paid.error, { ShownError: otherwise, otherwise });
    matchError(paid.error, {
      ShownError: otherwise,
      BankError: (it) => it.status,
      otherwise,
    });
    // @ts-expect-error: this one is sent
    matchError(paid.error, { otherwise });
  }
}

declare const unpaid: light.ErrorOf<typeof client.pay.$get>;
light.matchError(unpaid, { ShownError: otherwise, otherwise });
light.matchError(unpaid, {
  BankError: otherwise,
  ShownError: otherwise,
  otherwise,
});
// @ts-expect-error: an exposed error is left out
light.matchError(unpaid, { otherwise });
export const lightly = () => light.resultOf(client.pay.$get());

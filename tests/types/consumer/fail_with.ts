import {
  AuthError,
  BadCredentialsError,
  CommonError,
  ConflictError,
  DatabaseError,
  defineError,
  type ErrorFormat,
  ExternalServiceError,
  type ForbiddenError,
  type InternalServerError,
  type JsonValue,
  matchError,
  NotFoundError,
  resultOf,
  shape,
  type UnauthorizedError,
  UnavailableError,
  UniqueConstraintViolationError,
  type ValidationError,
} from "@barback/kit/errors";
import { failWith } from "@barback/kit/middleware";
import { Hono } from "hono";
import { hc } from "hono/client";
import { expect } from "./expect.js";

export class OutOfStockError extends defineError("OutOfStockError", {
  status: 409,
  details: shape<{ left: number }>({ left: true }),
}) {}
export class SoldOutError
  extends defineError("SoldOutError", { extends: OutOfStockError }) {}
export class LostError
  extends defineError("LostError", { extends: NotFoundError }) {}
export class BankError extends defineError("BankError", { status: 502 }) {}
export class ShownError
  extends defineError("ShownError", { status: 502, expose: true }) {}
export class QuietError
  extends defineError("QuietError", { status: 400, expose: false }) {}
export class QuieterError
  extends defineError("QuieterError", { extends: QuietError }) {}
export class PlainError extends defineError("PlainError") {}

type Order = { id: number };
declare function placeOrder(): Promise<Order | OutOfStockError | NotFoundError>;
declare const denial: ForbiddenError | ConflictError | ValidationError;
declare const defined:
  | SoldOutError
  | LostError
  | ShownError
  | InternalServerError;
declare const hidden:
  | DatabaseError
  | BankError
  | QuieterError
  | PlainError
  | TypeError;

/** The compiler infers this union, and would drop each child that stood beside its parent. */
export function save(outcome: number) {
  if (outcome === 1) return new UniqueConstraintViolationError();
  if (outcome === 2) return new DatabaseError();
  if (outcome === 3) return new UnavailableError();
  if (outcome === 4) return new ExternalServiceError();
  if (outcome === 5) return new BadCredentialsError();
  return outcome === 6 ? new AuthError() : new CommonError();
}

export const orders = new Hono().post("/", async (c) => {
  const order = await placeOrder();
  if (order instanceof Error) return failWith(order);
  return c.json(order, 201);
});
export const app = new Hono().route("/orders", orders)
  .get("/denial", () => failWith(denial))
  .get("/defined", () => failWith(defined))
  .get("/hidden", () => failWith(hidden))
  .get("/save", () => failWith(save(1)))
  .get("/upstream", async (c) => {
    const { error } = await resultOf(fetch(""), { classes: [OutOfStockError] });
    return error ? failWith(error) : c.json({ ok: true }, 200);
  });

const client = hc<typeof app>("/");
const otherwise = () => "";

export async function inferred(): Promise<void> {
  const response = await client.orders.$post();
  expect(response.status).is<201 | 404 | 409>(true);
  if (response.status === 409) {
    const body = await response.json();
    expect(body.name).is<"OutOfStockError">(true);
    expect(body.details.left).is<number>(true);
  }
  const { data, error } = await resultOf(response);
  if (!error) return void expect(data).is<{ id: number }>(true);
  matchError(error, {
    OutOfStockError: ({ details }) => expect(details.left).is<number>(true),
    NotFoundError: otherwise,
    otherwise,
  });
  // @ts-expect-error: the service may give a NotFoundError
  matchError(error, { OutOfStockError: otherwise, otherwise });
}

type Statuses<Call extends () => Promise<{ status: number }>> = Awaited<
  ReturnType<Call>
>["status"];
declare function statuses<Call extends () => Promise<{ status: number }>>(
  call: Call,
): Statuses<Call>;

export async function classes(): Promise<void> {
  const nameOf = async <Answer extends { json(): Promise<object> }>(
    call: Promise<Answer>,
  ) =>
    await (await call).json() as Extract<
      Awaited<ReturnType<Answer["json"]>>,
      { name: string }
    >;

  expect(statuses(client.denial.$get)).is<403 | 409 | 422>(true);
  expect((await nameOf(client.denial.$get())).name).is<
    "ForbiddenError" | "ConflictError" | "ValidationError"
  >(true);
  expect(statuses(client.defined.$get)).is<404 | 409 | 500 | 502>(true);
  expect((await nameOf(client.defined.$get())).name).is<
    "SoldOutError" | "LostError" | "ShownError" | "InternalServerError"
  >(true);
  expect(statuses(client.save.$get)).is<401 | 403 | 409 | 500 | 502 | 503>(
    true,
  );
  expect((await nameOf(client.save.$get())).name).is<
    | "UniqueConstraintViolationError"
    | "UnavailableError"
    | "BadCredentialsError"
    | "AuthError"
  >(true);
  expect(await nameOf(client.hidden.$get())).is<never>(true);
  expect(await nameOf(client.upstream.$get())).is<never>(true);
}

export async function underOwnFormat(format: ErrorFormat): Promise<void> {
  const unchecked = await resultOf(client.orders.$post(), { format });
  if (unchecked.error?.name === "OutOfStockError") {
    expect(unchecked.error.details?.left).is<number | undefined>(true);
  }
  const checked = await resultOf(client.orders.$post(), {
    format,
    classes: { OutOfStockError },
  });
  if (checked.error?.name === "OutOfStockError") {
    expect(checked.error.details.left).is<number>(true);
  }
  const named = await resultOf(client.orders.$post(), { format: "problem" });
  if (named.error?.name === "OutOfStockError") {
    expect(named.error.details.left).is<number>(true);
  }
}

// A body of a recursive type does not exhaust the compiler.
declare const anyJson: {
  ok: false;
  status: 400;
  json(): Promise<JsonValue>;
  text(): Promise<string>;
};
export const undeclared = resultOf(anyJson);

// @ts-expect-error: it is not an error
(() => failWith({ status: 404 }));
export const helper = () => failWith(new NotFoundError());

// Knowing its class takes nothing away from an instance.
export const sibling: ForbiddenError = new ConflictError();
export const parent: UnauthorizedError = new CommonError();
export const defaultParent: ConflictError = new OutOfStockError({ left: 1 });
export class MineError extends NotFoundError {
  override name = "MineError";
  override status = 410;
}
declare function isDatabaseError(value: unknown): value is DatabaseError;
declare function isUnauthorized(value: unknown): value is UnauthorizedError;
export function narrow(
  value: Order | UniqueConstraintViolationError,
  error: CommonError,
) {
  if (isDatabaseError(value)) {
    expect(value).is<UniqueConstraintViolationError>(true);
  } else expect(value).is<Order>(true);
  return isUnauthorized(error) && error.challenge;
}

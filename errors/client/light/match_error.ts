import { peek } from "../../../internal/attempt.ts";
import { isFunction } from "../../../internal/guards.ts";
import type { DeclaredName, HiddenName } from "../read/response_types.ts";
import type { Case } from "./_call_error.ts";
import type { CallError } from "./types.ts";

/** @internal */
type BodiesOf<Failure extends CallError> = NonNullable<Failure["~bodies"]>;

/**
 * What the handler of one case gets.
 *
 * @internal
 */
type ErrorFor<Failure extends CallError, Key> = Key extends "otherwise"
  ? Failure
  : Key extends keyof BodiesOf<Failure>
    ? CallError & { status: Key; body: BodiesOf<Failure>[Key] }
  : Extract<Failure, { name: Key }>;

/** @internal */
type HandlersFor<Failure extends CallError, Keys extends PropertyKey> = {
  // deno-lint-ignore no-explicit-any -- the result of a call that does not compile, which must cause no further errors
  [Key in Keys]: (error: ErrorFor<Failure, Key>) => any;
};

/** @internal */
type CaseOf<Failure extends CallError> =
  | keyof BodiesOf<Failure>
  | DeclaredName<Failure>
  | "otherwise";

/** @internal */
type ResultOfHandler<Handler> = Handler extends (error: never) => infer Value
  ? Value
  : never;

/** A handler for each status and each name that a route declares, and one for all else. */
export type ErrorCases<Failure extends CallError> =
  & HandlersFor<Failure, Exclude<CaseOf<Failure>, HiddenName<Failure>>>
  & Partial<HandlersFor<Failure, HiddenName<Failure>>>;

/**
 * Calls the handler for the error's name, or its nearest ancestor, or its status,
 * or else `otherwise`, and returns the result. A response whose body is not JSON
 * always goes to `otherwise`. A JSON body is not validated.
 *
 * A missing case, a case that the route lacks, and an `error` that may be
 * `undefined` are compile errors.
 *
 * @example
 * ```ts
 * import { matchError, resultOf } from "@barback/kit/client";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 * import { hc } from "hono/client";
 *
 * const app = new Hono().post("/orders", (c) => c.json({ left: 2 }, 409));
 * const client = hc<typeof app>("http://localhost", { fetch: app.request });
 *
 * const { error } = await resultOf(client.orders.$post());
 * const advice = error && matchError(error, {
 *   409: ({ body }) => `Order ${body.left}.`,
 *   otherwise: () => "Try again.",
 * });
 * assertEquals(advice, "Order 2.");
 * ```
 *
 * @throws {TypeError} If `otherwise` is not a function.
 */
export function matchError<
  Failure extends CallError,
  Handlers extends ErrorCases<Failure>,
>(
  error: Failure,
  // With the plain type, the compiler points at a case that the route lacks.
  handlers: [keyof Handlers] extends [CaseOf<Failure>] ? Handlers
    : ErrorCases<Failure>,
): ResultOfHandler<Handlers[keyof Handlers]> {
  if (!isFunction(peek(handlers, "otherwise"))) {
    throw new TypeError("matchError() needs the function 'otherwise'.");
  }
  const byCase = handlers as Record<Case, (error: Failure) => never>;
  const cases = peek(error, "cases") as Case[] | undefined;
  const found = cases?.find((it) =>
    Object.hasOwn(byCase, it) && isFunction(byCase[it])
  );
  return byCase[found ?? "otherwise"]!(error);
}

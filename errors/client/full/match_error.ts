import { attempt, peek } from "../../../internal/attempt.ts";
import { ancestryOf } from "../../base/_class_names.ts";
import { isFunction, isString } from "../../../internal/guards.ts";
import { mustBe } from "../../base/_rules.ts";
import { refuse } from "../../catalogue/_refuse.ts";
import type { DeclaredName, HiddenName } from "../read/response_types.ts";

/** @internal */
type Handler<Failure, Name> = (
  error: Extract<Failure, { name: Name }>,
) => unknown;

/** A handler for each declared name, and one for all else. */
export type ErrorHandlers<Failure> =
  & {
    [Name in Exclude<DeclaredName<Failure>, HiddenName<Failure>>]: Handler<
      Failure,
      Name
    >;
  }
  & { [Name in HiddenName<Failure>]?: Handler<Failure, Name> }
  & { otherwise: (error: Failure) => unknown };

/**
 * Calls the handler for the error's name, or else for its nearest ancestor, or
 * else `otherwise`, and returns the result. A missing handler, a handler for an
 * undeclared name, and an `error` that may be `undefined` are compile errors.
 * For an error from `@barback/kit/client`, use that entry's `matchError()`.
 *
 * @example
 * ```ts
 * import { defineError, matchError, shape } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const details = shape<{ left: number }>({ left: true });
 * class OutOfStockError extends defineError("OutOfStockError", { status: 409, details }) {}
 *
 * const advice = matchError(new OutOfStockError({ left: 2 }), {
 *   OutOfStockError: (error) => `Order ${error.details.left}.`,
 *   otherwise: () => "Try again.",
 * });
 * assertEquals(advice, "Order 2.");
 * ```
 *
 * @throws {ArgumentInvalidError} If `otherwise` is not a function.
 */
export function matchError<Failure, Handlers extends ErrorHandlers<Failure>>(
  // Where `error` may be undefined, the call has succeeded.
  error: Failure & ([DeclaredName<Failure>] extends [never] ? unknown : object),
  // With the plain type, the compiler suggests "Did you mean" for an undeclared name.
  handlers: [keyof Handlers] extends [keyof ErrorHandlers<Failure>] ? Handlers
    : ErrorHandlers<Failure>,
): Handlers[keyof Handlers] extends (error: never) => infer Value ? Value
  : never;
export function matchError(
  error: unknown,
  handlers: Record<string, (error: unknown) => unknown>,
): unknown {
  const otherwise = peek(handlers, "otherwise");
  if (!isFunction(otherwise)) {
    refuse("matchError", "otherwise", mustBe("a function", otherwise));
  }
  const names = [
    peek(error, "name"),
    // The server's list, for an error whose class the client lacks.
    ...[peek(error, "ancestry")].flat(),
    ...attempt(() => ancestryOf(error)) ?? [],
  ];
  const name = names.filter(isString).find((it) =>
    Object.hasOwn(handlers, it) && isFunction(handlers[it])
  );
  return handlers[name ?? "otherwise"]!(error);
}

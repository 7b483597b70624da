import {
  checkDeclaredClasses,
  isLibraryError,
  type Literal,
  mustBe,
  refuse,
} from "../../errors/internal.ts";
import {
  CommonError,
  type ErrorClasses,
  type LibraryClass,
} from "../../errors/mod.ts";
import { peek } from "../../internal/attempt.ts";
import { isFunction } from "../../internal/guards.ts";
import { DECLARED, declaredBy } from "./_declared.ts";
import { HANDLER_PARTS } from "./_hono_internals.ts";
import { handled, recordOf } from "./_request_record.ts";
import type { Context } from "./_hono_types.ts";
import { honoReply, toResponse } from "./_respond.ts";
import { unloggedReply } from "../http/_error_reply.ts";
import { markTyped } from "./_typed_problem.ts";
import type { DeclaredResponses } from "./declared_types.ts";

type Middleware = (c: Context, next: () => Promise<void>) => unknown;

/**
 * `Classes`, if no defined error is under a key other than its name.
 *
 * @internal
 */
type KeyedByName<Classes extends Record<string, LibraryClass>> = {
  [Key in keyof Classes]: Literal<Classes[Key]["typeName"]> extends Key
    ? unknown
    : `The key must be ${Literal<Classes[Key]["typeName"]>}.`;
};

/**
 * With no handler, Hono has sent what `getResponse()` gives, which names defined
 * errors alone. Hono does not say which `onError` ran, so only a response that
 * equals the error's own is replaced.
 */
async function addNameToDefaultResponse(
  c: Context,
  thrown: unknown,
): Promise<void> {
  if (!(thrown instanceof CommonError) || handled(c, thrown)) return;
  const plain = thrown.getResponse();
  const isPlain = c.res.status === plain.status &&
    c.res.headers.get("content-type") === plain.headers.get("content-type") &&
    await c.res.clone().text() === await plain.text();
  if (!isPlain) return;
  const reply = await honoReply(c, { thrown }, {
    options: {},
    replyTo: unloggedReply,
  });
  c.res = toResponse(c, reply);
}

/** Hono handles a middleware's error after the middleware has exited, so the error is marked here. */
async function runMarkingErrors(
  middleware: Middleware,
  c: Context,
  next: () => Promise<void>,
): Promise<unknown> {
  try {
    return await middleware(c, next);
  } catch (thrown) {
    if (isLibraryError(thrown)) {
      markTyped(thrown, { declared: recordOf(c).declared });
    }
    throw thrown;
  }
}

/** Middleware that adds classes to the request's record, and then runs `inner`. */
function declaring(declared: ErrorClasses, inner?: Middleware): Middleware {
  const middleware: Middleware = async (c, next) => {
    const record = recordOf(c);
    record.declared = record.declared
      ? { ...record.declared, ...declared }
      : declared;
    let result: unknown;
    if (inner) result = await runMarkingErrors(inner, c, next);
    else await next();
    if (c.error) await addNameToDefaultResponse(c, c.error);
    return result;
  };
  const parts = peek(inner, HANDLER_PARTS);
  // Tools such as hono-openapi read what a middleware has under their own keys.
  return Object.assign(middleware, inner, {
    [DECLARED]: { ...declaredBy(inner), ...declared },
    ...Array.isArray(parts) &&
      { [HANDLER_PARTS]: [declaring(declared), ...parts] },
  });
}

/**
 * Route middleware for Hono that declares the errors which the route may throw.
 * Hono's client then knows each as a failed response. On that route every
 * exposed library error carries its `name` and `code`, in every format. The
 * compiler does not check the list: see `failWith()` and `onUndeclared`.
 *
 * @param classes Error classes, each under its own name.
 *
 * @example
 * ```ts
 * import { resultOf } from "@barback/kit/client";
 * import { NotFoundError } from "@barback/kit/errors";
 * import { honoErrors, throws } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 * import { hc } from "hono/client";
 *
 * const app = new Hono().onError(honoErrors()).get("/user", throws({ NotFoundError }), () => {
 *   throw new NotFoundError({ resource: "user" });
 * });
 *
 * const client = hc<typeof app>("http://localhost", { fetch: app.request });
 * const { error } = await resultOf(client.user.$get());
 * assertEquals(error?.name, "NotFoundError");
 * ```
 *
 * @throws {ArgumentInvalidError} If a key is not its class's name.
 */
export function throws<Classes extends Record<string, LibraryClass>>(
  classes: Classes & KeyedByName<Classes>,
): (
  // Hono infers a route's path and variables from its middleware, so `c` names none.
  c: object,
  next: () => Promise<void>,
) => Promise<void | (Response & DeclaredResponses<Classes>)>;
/**
 * Wraps middleware with the errors that it may throw. A route that uses the result
 * has those errors in its type, and keeps the middleware's variables.
 */
export function throws<
  Classes extends Record<string, LibraryClass>,
  C = Context,
  Result = void,
>(
  classes: Classes & KeyedByName<Classes>,
  middleware: (c: C, next: () => Promise<void>) => Result | Promise<Result>,
): (
  c: C,
  next: () => Promise<void>,
) => Promise<Result | (Response & DeclaredResponses<Classes>)>;
export function throws(classes: object, ...given: Middleware[]): Middleware {
  checkDeclaredClasses("throws", classes);
  // Middleware that is `undefined` by mistake must not let every request through.
  const inner = given.at(0);
  if (given.length > 0 && !isFunction(inner)) {
    refuse("throws", "middleware", mustBe("a function", inner));
  }
  return declaring({ ...classes } as ErrorClasses, inner);
}

import type { Context } from "./_hono_types.ts";
import {
  checkDeclaredClasses,
  type DetailsOf,
  type Literal,
} from "../../errors/lent.ts";
import {
  CommonError,
  type LibraryClass,
  type ProblemIssue,
} from "../../errors/mod.ts";
import { handled, honoAnswer, nameErrors, toResponse } from "./_respond.ts";

/** The 4xx and 5xx that Hono's types know. */
// deno-fmt-ignore
export type FailureStatus =
  | 400 | 401 | 402 | 403 | 404 | 405 | 406 | 407 | 408 | 409 | 410 | 411 | 412
  | 413 | 414 | 415 | 416 | 417 | 418 | 421 | 422 | 423 | 424 | 425 | 426 | 428
  | 429 | 431 | 451 | 500 | 501 | 502 | 503 | 504 | 505 | 506 | 507 | 508 | 510
  | 511;

/** The body of a declared error, in the default format. */
export interface DeclaredBody<Name extends string, Details> {
  /** The message. Problem details have it as `detail`. */
  error: string;
  /** The name of the class. */
  name: Name;
  /** The error's code, if it has one. */
  code?: string | number;
  /** The details of a defined error. */
  details: Details;
  /** The issues of a `ValidationError`. */
  errors?: ProblemIssue[];
  /** What finds a 5xx in the log, under the `errorId` option. */
  errorId?: string;
}

/** A failed response, in the shape in which Hono's client reads its type. */
export interface DeclaredResponse<Body, Status> {
  /** The body. */
  _data: Body;
  /** The status. */
  _status: Status;
  /** How the body is read. */
  _format: "json";
}

type StatusOf<Class> = Class extends { status: infer Status }
  ? [Extract<Status, FailureStatus>] extends [never] ? FailureStatus
  : Extract<Status, FailureStatus>
  : FailureStatus;

/** The failed response of each of some classes. */
export type DeclaredResponses<Classes> = {
  [Name in keyof Classes & string]: DeclaredResponse<
    DeclaredBody<Name, DetailsOf<Classes[Name]>>,
    StatusOf<Classes[Name]>
  >;
}[keyof Classes & string];

/** `Classes`, if no defined error stands under another key than its name. */
type KeyedByName<Classes extends Record<string, LibraryClass>> = {
  [Key in keyof Classes]: Literal<Classes[Key]["typeName"]> extends Key
    ? unknown
    : `The key must be ${Literal<Classes[Key]["typeName"]>}.`;
};

/**
 * With no handler, Hono has sent what `getResponse()` gives, which names defined
 * errors alone. An answer that the app has made itself is left as it is.
 */
async function nameInPlainAnswer(c: Context, thrown: unknown): Promise<void> {
  if (!(thrown instanceof CommonError) || handled(c, thrown)) return;
  const plain = thrown.getResponse();
  const isPlain = c.res.status === plain.status &&
    c.res.headers.get("content-type") === plain.headers.get("content-type") &&
    await c.res.clone().text() === await plain.text();
  if (!isPlain) return;
  c.res = toResponse(c, await honoAnswer(c, { thrown, logged: true }, {}));
}

/**
 * Route middleware for Hono that declares the errors which the route may throw.
 * Hono's client then knows each as a failed response. On that route every
 * exposed library error carries its `name` and `code`, in every format.
 *
 * @param classes Error classes, each under its own name.
 *
 * @example
 * ```ts
 * import { NotFoundError, resultOf } from "@barback/kit/errors";
 * import { throws } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 * import { hc } from "hono/client";
 *
 * const app = new Hono().get("/user", throws({ NotFoundError }), () => {
 *   throw new NotFoundError({ resource: "user" });
 * });
 *
 * const client = hc<typeof app>("http://localhost", { fetch: app.request });
 * const { error } = await resultOf(client.user.$get());
 * assertEquals(error?.name, "NotFoundError");
 * ```
 */
export function throws<Classes extends Record<string, LibraryClass>>(
  classes: Classes & KeyedByName<Classes>,
): (
  // Hono infers a route's path and variables from its middleware, so this says nothing.
  c: object,
  next: () => Promise<void>,
) => Promise<void | (Response & DeclaredResponses<Classes>)> {
  checkDeclaredClasses("throws", classes);
  return async (c, next) => {
    nameErrors(c);
    await next();
    const { error } = c as Context;
    if (error) await nameInPlainAnswer(c as Context, error);
  };
}

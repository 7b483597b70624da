import { mustBe, refuse } from "../../errors/internal.ts";
import { isError } from "../../internal/guards.ts";
import { markTyped } from "./_typed_problem.ts";
import type { FailedResponse } from "./fail_with_types.ts";

/**
 * Ends a Hono route with an error, and puts that error in the route's type. Write
 * `return failWith(error)`. Hono's client then knows each class that `error` may
 * have, with its default status and its details. A hidden error is not named.
 *
 * At run time it throws `error`, so the app's error handler builds the response.
 *
 * @example
 * ```ts
 * import { resultOf } from "@barback/kit/client";
 * import { NotFoundError } from "@barback/kit/errors";
 * import { failWith, honoErrors } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 * import { hc } from "hono/client";
 *
 * const findUser = (id: string) => id === "1" ? { id } : new NotFoundError();
 *
 * const app = new Hono().onError(honoErrors()).get("/users/:id", (c) => {
 *   const user = findUser(c.req.param("id"));
 *   if (user instanceof Error) return failWith(user);
 *   return c.json(user, 200);
 * });
 *
 * const client = hc<typeof app>("http://localhost", { fetch: app.request });
 * const { error } = await resultOf(client.users[":id"].$get({ param: { id: "2" } }));
 * assertEquals(error?.name, "NotFoundError");
 * ```
 *
 * @typeParam Expected The responses that the route allows. The compiler infers it.
 * @throws {Failure} Always.
 * @throws {ArgumentInvalidError} If `error` is not an `Error`.
 */
export function failWith<Failure extends Error, Expected = never>(
  error: Failure,
): FailedResponse<Failure, Expected> {
  if (!isError(error)) refuse("failWith", "error", mustBe("an Error", error));
  markTyped(error, { isReturned: true });
  throw error;
}

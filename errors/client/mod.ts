/**
 * Typed results for Hono's client and for `fetch`, in 3 kB. The server needs
 * nothing of Barback.
 *
 * ```ts
 * import { matchError, resultOf } from "@barback/kit/client";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 * import { hc } from "hono/client";
 *
 * const app = new Hono().get("/task", (c) => c.json({ reason: "Deleted" }, 404));
 * const client = hc<typeof app>("http://localhost", { fetch: app.request });
 *
 * const { error } = await resultOf(client.task.$get());
 * const shown = error && matchError(error, {
 *   404: ({ body }) => body.reason,
 *   otherwise: ({ message }) => message,
 * });
 * assertEquals(shown, "Deleted");
 * ```
 *
 * @module
 */

export { dataOf } from "./light/data_of.ts";
export { type ErrorCases, matchError } from "./light/match_error.ts";
export { resultOf } from "./light/result_of.ts";
export type { CallError, ErrorOf } from "./light/types.ts";
export type { CallIssue } from "./read/_issues.ts";
export type { DataOf, ResponseLike, Result } from "./read/response_types.ts";

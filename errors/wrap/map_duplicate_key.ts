import { attempt } from "../../internal/attempt.ts";
import { isObject } from "../../internal/guards.ts";
import { isLibraryError } from "../base/_is_library_error.ts";
import { UniqueConstraintViolationError } from "../catalogue/database.ts";
import { isClassForClient } from "../foreign/_refusal.ts";
import { isFromUpstream } from "../foreign/_upstream.ts";
import { ownStatus } from "../response/_classify.ts";
import { DRIVER_MATCHERS } from "./_drivers.ts";
import type { Match } from "./_match.ts";
import { innerErrors, MAX_SEARCHED } from "./_related.ts";

function driverMatch(error: Record<string, unknown>): Match | undefined {
  for (const matcher of DRIVER_MATCHERS) {
    const match = attempt(() => matcher(error, false));
    if (match) return match;
  }
  return undefined;
}

/** Whether the app or another server has already decided what the failure means. */
function isDecided(error: unknown): boolean {
  return isLibraryError(error) || isClassForClient(error) ||
    isFromUpstream(error);
}

/** Whether nothing but duplicate keys went wrong. A 409 is not logged, so it must hide no other failure. */
function isDuplicateKey(thrown: unknown): boolean {
  let isFound = false;
  const errors = new Set([thrown]);
  for (const error of errors) {
    if (!isObject(error) || isDecided(error)) return false;
    const [type] = driverMatch(error) ?? [];
    if (type === UniqueConstraintViolationError) {
      isFound = true;
      continue;
    }
    const isWrapper = !type && !ownStatus(error);
    const inner = isWrapper ? innerErrors(error) : [];
    if (inner.length === 0 || errors.size > MAX_SEARCHED) return false;
    for (const it of inner) errors.add(it);
  }
  return isFound;
}

/**
 * A mapper for a handler's `mapError`. It turns a duplicate key from any
 * database that `wrapError()` knows into a 409, whose message names no table,
 * column or value. The driver's error may be behind an ORM's, or be a cause.
 *
 * An error to which your app gave a status is left alone, whatever its cause.
 *
 * @param thrown Any value.
 * @returns A `UniqueConstraintViolationError` with `thrown` as its `cause`, or
 * `undefined` for any other failure.
 *
 * @example
 * ```ts
 * import { honoErrors, mapDuplicateKey } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 * import { DatabaseSync } from "node:sqlite";
 *
 * const db = new DatabaseSync(":memory:");
 * db.exec("create table users (email text unique)");
 *
 * const app = new Hono().onError(honoErrors({ mapError: mapDuplicateKey }));
 * app.post("/users", (c) => {
 *   db.prepare("insert into users values (?)").run("ada@example.com");
 *   return c.body(null, 201);
 * });
 *
 * assertEquals((await app.request("/users", { method: "POST" })).status, 201);
 * assertEquals((await app.request("/users", { method: "POST" })).status, 409);
 * ```
 */
export function mapDuplicateKey(thrown: unknown): Error | undefined {
  if (!attempt(() => isDuplicateKey(thrown))) return undefined;
  return new UniqueConstraintViolationError({
    cause: thrown,
    noHoistCode: true,
  });
}

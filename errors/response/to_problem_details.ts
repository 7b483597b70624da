import type { ProblemDetails } from "../base/types.ts";
import { disclose } from "./_disclose.ts";

/**
 * What a client may see of any thrown value, as RFC 9457 problem details. An
 * error that is not exposed gives only a status and its title.
 *
 * @example
 * ```ts
 * import { DatabaseError, toProblemDetails } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toProblemDetails(new DatabaseError({ issue: "disk full" })), {
 *   title: "Internal Server Error",
 *   status: 500,
 * });
 * ```
 */
export function toProblemDetails(thrown: unknown): ProblemDetails {
  return disclose(thrown).problem;
}

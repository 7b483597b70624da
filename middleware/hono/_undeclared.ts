import { state } from "../../errors/internal.ts";
import type { ProblemDetails } from "../../errors/mod.ts";
import { attempt } from "../../internal/attempt.ts";
import { ignoreRejection } from "../../internal/ignore_rejection.ts";
import { declaredForRoute } from "./_route_errors.ts";
import type { HonoHandlerOptions } from "./options.ts";

function isUndeclared(
  c: object,
  thrown: unknown,
  { detail, name }: ProblemDetails,
): boolean {
  const declared = declaredForRoute(c);
  const isExposed = detail !== undefined;
  if (!declared || !isExposed || state().failedWith?.has(thrown as object)) {
    return false;
  }
  // A masked NoAccessError and a malformed body are sent under another class's name.
  if (name !== undefined && Object.hasOwn(declared, name)) return false;
  return !Object.values(declared).some((type) => thrown instanceof type);
}

/** Calls `onUndeclared` if the route's `throws()` does not cover what was sent. */
export function reportUndeclared<Context extends object>(
  c: Context,
  thrown: unknown,
  problem: ProblemDetails,
  { onUndeclared }: HonoHandlerOptions<Context>,
): void {
  if (!onUndeclared) return;
  attempt(() => {
    if (isUndeclared(c, thrown, problem)) {
      ignoreRejection(onUndeclared(thrown, c));
    }
  });
}

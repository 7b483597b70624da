import type { ErrorHandlerOptions } from "../report/types.ts";

/** The options of the handlers for Hono. */
export interface HonoHandlerOptions<Context>
  extends ErrorHandlerOptions<Context> {
  /**
   * Called when a route with `throws()` sends an exposed error that it did not
   * declare, so that a test suite can fail on a stale list. It cannot change the
   * response, and what it throws is ignored.
   */
  onUndeclared?: ((error: unknown, c: Context) => unknown) | undefined;
}

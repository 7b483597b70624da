import { state } from "../base/_state.ts";
import { statusesChanged } from "../catalogue/_status_of.ts";

/**
 * Makes a `NoAccessError`, or any subclass, reach the client as a `NotFoundError`,
 * so that the client cannot tell what is denied from what is missing. The error
 * keeps its class on the server.
 * `mapErrorToHttpStatus()` with no argument undoes this.
 *
 * @example
 * ```ts
 * import { maskNoAccessErrors, NoAccessError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * maskNoAccessErrors();
 * const error = new NoAccessError({ resource: "order" });
 * assertEquals([error.status, error.message], [404, "Order not found."]);
 * ```
 */
export function maskNoAccessErrors(): void {
  state().masked = true;
  statusesChanged();
}

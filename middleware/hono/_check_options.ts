import { A_FUNCTION } from "../../errors/internal.ts";
import { checkHandlerOptions } from "../report/_options.ts";

/** Refuses wrong options when a handler for Hono is made. */
export function checkHonoOptions(name: string, options: unknown): void {
  checkHandlerOptions(name, options, { onUndeclared: A_FUNCTION });
}

import { peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import { CONNECTION_LOST, noRow } from "./_database.ts";
import type { Match } from "./_match.ts";

/** An error of Kysely's own, which has no name or code. */
export function matchKysely(
  { message, node }: Record<string, unknown>,
): Match | undefined {
  if (message === "no result" && isString(peek(node, "kind"))) return noRow();
  return message === "driver has already been destroyed"
    ? CONNECTION_LOST
    : undefined;
}

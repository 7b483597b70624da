import { A_FUNCTION } from "../../errors/internal.ts";
import { optionsReply } from "../http/_options_reply.ts";
import { checkHandlerOptions } from "../report/_options.ts";
import type { HonoHandler } from "./_respond.ts";

/** One of the older handlers. Wrong options are refused when it is made. */
export function optionsHandler(
  name: string,
  options: HonoHandler["options"],
): HonoHandler {
  checkHandlerOptions(name, options, { onUndeclared: A_FUNCTION });
  return { options, replyTo: optionsReply };
}

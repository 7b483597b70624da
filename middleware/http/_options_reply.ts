// The reply of the older handlers, which wait for their callbacks.

import { defaultBody } from "../../errors/internal.ts";
import type { ServerFormat } from "../../errors/mod.ts";
import { discloseIncident } from "../report/_incident.ts";
import { withErrorReporter } from "../report/_with_error.ts";
import type { ErrorHandlerOptions } from "../report/types.ts";
import {
  callFormat,
  type ErrorReply,
  type HttpIncident,
  replyWith,
  revise,
  withWritten,
} from "./_error_reply.ts";

/** The body that the `returnValue` option gives, if it gives one. */
async function customBody<Context>(
  { error, problem }: ErrorReply,
  context: Context,
  { returnValue }: ErrorHandlerOptions<Context>,
): Promise<string | undefined> {
  try {
    return JSON.stringify(
      typeof returnValue === "function"
        ? await returnValue(error, context, problem)
        : returnValue,
    );
  } catch {
    return undefined;
  }
}

async function formatted(
  reply: ErrorReply,
  format: ServerFormat,
): Promise<ErrorReply> {
  try {
    return withWritten(reply, await callFormat(format, reply), format);
  } catch {
    return reply;
  }
}

/** Reports a failure and formats the response. It waits only for the callbacks. */
export function optionsReply<Context>(
  incident: HttpIncident<Context>,
  options: ErrorHandlerOptions<Context>,
): ErrorReply | Promise<ErrorReply> {
  const { format, returnValue, strict, withError } = options;
  const disclosure = discloseIncident(incident, options);
  const isTyped = revise(incident, disclosure.problem);
  const body = defaultBody(disclosure, isTyped || strict);
  const reply = replyWith(body, incident, disclosure, format);

  const reported = withError || disclosure.shouldLog
    ? withErrorReporter(options).report(incident, disclosure)
    : undefined;
  const isOwnFormat = typeof format === "object";
  if (!reported && returnValue === undefined && !isOwnFormat) return reply;
  return Promise.resolve(reported).then(async () => {
    const written = isOwnFormat ? await formatted(reply, format) : reply;
    const custom = await customBody(reply, incident.context, options);
    return { ...written, body: custom ?? written.body };
  });
}

// What every handler does with a failure before it formats it for its transport:
// it asks what a client may see, and tells the log.

import {
  type Connection,
  disclose,
  type Disclosure,
  isHangUp,
  isLibraryError,
  type PendingResponse,
} from "../../errors/internal.ts";
import { serializeError } from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import { ignoreRejection } from "../../internal/ignore_rejection.ts";
import { writeLogEntry } from "./_log_entry.ts";
import type { CommonHandlerOptions } from "./types.ts";

const CLIENT_CLOSED_REQUEST = 499;

/** The options that the handlers for HTTP and for GraphQL have in common. */
type Options<Context> = CommonHandlerOptions<Context> & {
  challenge?: string | undefined;
};

/** One failure, as a transport hands it over. */
export interface Incident<Context> extends Connection {
  thrown: unknown;
  context: Context;
  /** The response that was being built. */
  pending?: PendingResponse | undefined;
  /** What to respond with, where the transport knows better what `thrown` means. */
  standIn?: Error | undefined;
  /** Whether the failure has been logged already, by Hono or an earlier handler. */
  logged?: boolean | undefined;
  /** The id that an earlier handler gave it, and logged. */
  errorId?: string | undefined;
}

/** What the `expose` option says of one error. Anything unclear hides it. */
function decideExpose<Context>(
  { thrown, context }: Incident<Context>,
  { expose }: Options<Context>,
): boolean | undefined {
  if (typeof expose !== "function") return expose;
  try {
    const verdict: unknown = expose(thrown, context);
    ignoreRejection(verdict);
    return verdict === undefined ? undefined : verdict === true;
  } catch {
    return false;
  }
}

/** The id from the `errorId` option's function, or a random one if it gives none. */
function newErrorId<Context>(
  { thrown, context }: Incident<Context>,
  { errorId }: Options<Context>,
): string {
  const given: unknown = typeof errorId === "function"
    ? attempt(() => errorId(thrown, context))
    : undefined;
  ignoreRejection(given);
  const isId = isString(given) && given !== "" || typeof given === "number";
  return isId ? `${given}` : crypto.randomUUID();
}

/** What a client may see of an incident, under a handler's options. */
export function discloseIncident<Context>(
  incident: Incident<Context>,
  options: Options<Context>,
): Disclosure {
  const { thrown, standIn, errorId } = incident;
  const { strict, relay = !strict, errorId: wantsId = strict } = options;
  // No runtime reports a hang-up with one of our errors, but ours may have it as a cause.
  const foreign = isLibraryError(thrown) ? peek(thrown, "cause") : thrown;
  if (isHangUp(foreign, incident)) {
    return disclose({ status: CLIENT_CLOSED_REQUEST });
  }
  return disclose(standIn ?? thrown, {
    strict,
    expose: decideExpose(incident, options),
    relay,
    challenge: options.challenge,
    pending: incident.pending,
    errorId: wantsId
      ? () => errorId ?? newErrorId(incident, options)
      : undefined,
    debug: options.debug ? () => serializeError(thrown, { strict }) : undefined,
  });
}

/** Whether the default log gets an incident. */
function needsLogEntry(
  incident: Incident<unknown>,
  { problem: { errorId }, shouldLog }: Disclosure,
): boolean {
  // An entry without the id is of no use to someone who has only the id.
  const isIdNew = errorId !== undefined && errorId !== incident.errorId;
  return shouldLog && (!incident.logged || isIdNew);
}

/** Tells `withError`, or else the console. The promise, if any, never rejects. */
export function report<Context>(
  incident: Incident<Context>,
  disclosure: Disclosure,
  { withError, strict }: Options<Context>,
): Promise<unknown> | undefined {
  const { thrown, context } = incident;
  if (withError) {
    const { status, errorId } = disclosure.problem;
    // The client gets its response, whatever happens to the log.
    return new Promise((resolve) =>
      resolve(withError(thrown, context, { status, errorId }))
    ).catch(() => {});
  }
  if (needsLogEntry(incident, disclosure)) {
    writeLogEntry(thrown, disclosure, { strict });
  }
  return undefined;
}

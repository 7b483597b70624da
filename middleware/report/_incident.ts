// What every handler does with a failure before it formats it for its transport:
// it asks what a client may see.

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
import type { FailedRequest } from "./error_policy.ts";
import type { CommonHandlerOptions } from "./types.ts";

const CLIENT_CLOSED_REQUEST = 499;

/** The options that the handlers for HTTP and for GraphQL have in common. */
export type Options<Context> = CommonHandlerOptions<Context> & {
  challenge?: string | undefined;
};

/** One failure, as a transport hands it over. */
export interface Incident<Context> extends Connection {
  thrown: unknown;
  context: Context;
  /** The response that was being built. */
  pending?: PendingResponse | undefined;
  /** What to respond with, where the transport knows better what `thrown` means. */
  standIn?: object | undefined;
  /** Whether the failure has been logged already, by Hono or an earlier handler. */
  logged?: boolean | undefined;
  /** The id that an earlier handler gave it, and logged. */
  errorId?: string | undefined;
  /** Gives what to log, where that explains more than `thrown`. */
  forLog?: (() => Error) | undefined;
  /** Makes it a plain 500, whatever the options say. */
  isBug?: boolean | undefined;
  /** Whether the response has begun. The client then gets no error, so the log must. */
  isLate?: boolean | undefined;
  /** Names the request. It is called only when a log reads the result. */
  describe?(): FailedRequest;
}

/** Where a handler's failures go. */
export interface Reporter<Context> {
  /** Whether they go to the default log, and not to a callback of the app's. */
  isDefault: boolean;
  /** Reports a failure. The promise, if any, never rejects. */
  report(
    incident: Incident<Context>,
    disclosure: Disclosure,
  ): Promise<unknown> | undefined;
  /** Writes a failure to the default log, with a label if it stands for several. It never throws. */
  print(
    incident: Incident<Context>,
    disclosure: Disclosure,
    label?: string,
  ): void;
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
  const { thrown, standIn, errorId, isBug } = incident;
  const { strict, relay = !strict, errorId: wantsId = strict } = options;
  // No runtime reports a hang-up with one of our errors, but ours may have it as a cause.
  const foreign = isLibraryError(thrown) ? peek(thrown, "cause") : thrown;
  if (!isBug && isHangUp(foreign, incident)) {
    return disclose({ status: CLIENT_CLOSED_REQUEST });
  }
  const disclosure = disclose(isBug ? undefined : standIn ?? thrown, {
    strict,
    expose: isBug ? false : decideExpose(incident, options),
    relay,
    challenge: options.challenge,
    pending: isBug ? undefined : incident.pending,
    errorId: wantsId
      ? () => errorId ?? newErrorId(incident, options)
      : undefined,
    debug: options.debug ? () => serializeError(thrown, { strict }) : undefined,
  });
  if (isBug) disclosure.logReason = undefined;
  if (incident.isLate) disclosure.shouldLog = true;
  return disclosure;
}

/** Whether no earlier handler has logged an incident as it is now. */
export function isNewToLog(
  incident: Incident<unknown>,
  { problem: { errorId } }: Disclosure,
): boolean {
  // An entry without the id is of no use to someone who has only the id.
  const isIdNew = errorId !== undefined && errorId !== incident.errorId;
  return !incident.logged || isIdNew;
}

// Recognises the error that a client causes by disconnecting. A closed connection
// alone is not enough, since a client could then hide any server error.

import { peek, peekText } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";

/** How many causes are searched. */
const MAX_CAUSES = 32;

/** The request of a failure, as far as a transport has it. */
export interface Connection {
  /** A `Request`, or whatever else may have a `signal`. */
  request?: unknown;
  /** Node's own request, which keeps the error that ended it. */
  incoming?: unknown;
}

/** What Deno says of a body that stops coming. It does not abort the signal then. */
const CUT_ON_DENO =
  /^(BadResource Cannot read (request )?body|Http (unexpected EOF while reading|error reading a body))/;
/** What Bun, Node, multer and body-parser say. Others might, so the client must be gone. */
const CUT_ELSEWHERE =
  /^(AbortError The connection was closed\.|Error (aborted|Request (aborted|closed))|BadRequestError request aborted)$/;

/** An error's name and message, as in `AbortError The connection was closed.` */
function headingOf(error: unknown): string {
  return `${peekText(error, "name")} ${peekText(error, "message")}`;
}

function isCutUpload(
  heading: string,
  { request, incoming }: Connection,
): boolean {
  if (CUT_ON_DENO.test(heading)) return peek(request, "bodyUsed") === true;
  if (!CUT_ELSEWHERE.test(heading)) return false;
  const complete = peek(incoming, "complete");
  if (complete === undefined) {
    return peek(request, "bodyUsed") === true &&
      peek(peek(request, "signal"), "aborted") === true;
  }
  return complete === false &&
    peek(peek(incoming, "socket"), "destroyed") !== false;
}

/** Whether this is what the request's signal was aborted with. */
function isSignalsReason(
  error: unknown,
  heading: string,
  { request }: Connection,
): boolean {
  // Deno warns once a signal has been looked at, so only an abort leads to that.
  const mayBe = isString(error) ||
    /abort|cancel|disconnect/i.test(heading);
  if (!mayBe) return false;
  const signal = peek(request, "signal");
  if (peek(signal, "aborted") !== true) return false;
  // axios keeps the signal, and not its reason.
  const ofAxios = peek(error, "code") === "ERR_CANCELED"
    ? peek(peek(error, "config"), "signal")
    : undefined;
  return (peek(ofAxios, "reason") ?? error) === peek(signal, "reason");
}

/** Whether a value is the abort itself, or has it among its causes. */
export function isHangUp(thrown: unknown, connection: Connection): boolean {
  let error = thrown;
  for (let depth = 0; error != null && depth < MAX_CAUSES; depth++) {
    const heading = headingOf(error);
    if (isCutUpload(heading, connection)) return true;
    if (isSignalsReason(error, heading, connection)) return true;
    error = peek(error, "cause");
  }
  return false;
}

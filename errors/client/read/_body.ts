import { peek } from "../../../internal/attempt.ts";
import { isFunction } from "../../../internal/guards.ts";

/** How long a failed response's body is waited for, in milliseconds. */
export const DEFAULT_TIMEOUT = 2000;

/** The most bytes of a failed response that are read. */
const MAX_BODY_BYTES = 1024 * 1024;

export function isResponse(value: unknown): value is Response {
  return isFunction(peek(peek(value, "headers"), "get"));
}

export function contentTypeOf(response: Response): string {
  return response.headers.get("content-type") ?? "";
}

/**
 * The start of a body as text. At the size limit, the timeout or a stream error,
 * it returns what has arrived and releases the connection.
 */
export async function readBody(
  response: Response,
  timeout: number,
): Promise<string> {
  if (!response.body || response.bodyUsed || response.body.locked) return "";
  const reader = response.body.getReader();
  // Cancelling ends a read that is waiting.
  const release = (): void => void reader.cancel().catch(() => {});
  const timer = setTimeout(release, timeout);
  const deadline = Date.now() + timeout;
  const decoder = new TextDecoder();
  let text = "";
  try {
    // The clock is for a stream of empty chunks, which would starve the timer.
    for (let room = MAX_BODY_BYTES; room > 0 && Date.now() <= deadline;) {
      const { done, value } = await reader.read();
      if (done) break;
      text += decoder.decode(value.subarray(0, room), { stream: true });
      room -= value.length;
    }
  } catch {
    // The status still says what happened.
  }
  clearTimeout(timer);
  release();
  return text;
}

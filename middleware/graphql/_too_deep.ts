// A query can overflow the stack by its nesting, its variables or its fragments.
// That is the client's mistake. An endless recursion in the app's code is not.

import { BadRequestError } from "../../errors/mod.ts";
import { peek, peekText } from "../../internal/attempt.ts";

/** No useful query nests its fields this deep. */
const DEEP_PATH = 100;

const GRAPHQL_FRAME = /[/\\](graphql|@graphql-tools|@envelop)[/\\]/;
const BUILT_IN_FRAME = /\((<anonymous>|native)[:\d]*\)$/;

/** As V8 and JavaScriptCore report it. */
export function isStackOverflow(thrown: unknown): boolean {
  return peek(thrown, "name") === "RangeError" &&
    peekText(thrown, "message").startsWith("Maximum call stack size exceeded");
}

/** The stack shows the innermost calls. Those of a recursion in the app's code are the app's. */
function isInGraphql(thrown: unknown): boolean {
  const frames = peekText(thrown, "stack").split("\n").slice(1)
    .filter((it) => !BUILT_IN_FRAME.test(it));
  return frames.length > 0 && frames.every((it) => GRAPHQL_FRAME.test(it));
}

/**
 * Whether a query has overflowed the stack.
 *
 * @param error What the server reports, which has the field's path.
 */
export function isTooDeep(error: unknown, thrown: unknown): boolean {
  if (!isStackOverflow(thrown)) return false;
  const depth = Number(peek(peek(error, "path"), "length"));
  return depth > DEEP_PATH || isInGraphql(thrown);
}

/** The 400 that the client gets. */
export function tooDeepError(cause: unknown): Error {
  return new BadRequestError({
    message: "The query is nested too deeply.",
    cause,
  });
}

// What Yoga throws while it reads a request.

import { BadRequestError } from "../../errors/mod.ts";
import { peek, peekText } from "../../internal/attempt.ts";
import { isGraphQLError } from "../graphql/_graphql_error.ts";
import type { Replace } from "./_results.ts";

type Parser = (request: Request) => unknown;

export interface ParserEvent {
  request: Request;
  serverContext: object;
  requestParser: Parser | undefined;
  setRequestParser(parser: Parser): void;
}

/** Whether Yoga turns an error into a 4xx itself, as it does for a body that is too large. */
export function isYogasOwn(error: unknown): boolean {
  return /^(RequestBodyTooLarge|InvalidContentLength)Error$/.test(
    peekText(error, "name"),
  );
}

/**
 * Why a parser's error is the client's mistake, if it is and does not say so. Only
 * Yoga's parsers for a URL and for a form have such errors.
 */
function mistakeIn(error: unknown, request: Request): string | undefined {
  const type = request.headers.get("content-type") ?? "";
  const name = peek(error, "name");
  if (
    request.method === "GET" ||
    /^application\/x-www-form-urlencoded/i.test(type)
  ) {
    return name === "SyntaxError"
      ? "The variables or extensions are not JSON."
      : undefined;
  }
  if (!/^multipart\//i.test(type)) return undefined;
  if (isGraphQLError(error)) {
    return Object.keys(error.extensions ?? {}).length > 0
      ? undefined
      : error.message;
  }
  return name === "TypeError"
    ? 'The multipart field "map" does not fit the field "operations".'
    : undefined;
}

/** Has a request that Yoga's parser cannot read end as a 400. */
export function refuseMalformed(
  { requestParser, setRequestParser }: ParserEvent,
  replace: Replace,
): void {
  if (!requestParser) return;
  setRequestParser(async (request) => {
    try {
      return await requestParser(request);
    } catch (cause) {
      const message = mistakeIn(cause, request);
      throw message ? replace(new BadRequestError({ message, cause })) : cause;
    }
  });
}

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

/** Why a parser's error is the client's mistake, if it is and does not say so. */
function mistakeIn(error: unknown, request: Request): string | undefined {
  if (isGraphQLError(error)) {
    return peek(error.extensions, "http") ? undefined : error.message;
  }
  const name = peek(error, "name");
  if (name === "SyntaxError") {
    return "The variables or extensions are not JSON.";
  }
  const isMultipart = /^multipart\//i.test(
    request.headers.get("content-type") ?? "",
  );
  return name === "TypeError" && isMultipart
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

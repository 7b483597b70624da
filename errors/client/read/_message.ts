// Finds the message of a failed response.

import { peek } from "../../../internal/attempt.ts";
import { cut } from "../../../internal/cut.ts";
import { isString, isStringList } from "../../../internal/guards.ts";
import { validationMessage } from "../../base/_issues_text.ts";
import { MAX_SHOWN } from "../../redact/_limits.ts";
import { contentTypeOf } from "./_body.ts";
import type { CallIssue } from "./_issues.ts";

function shorten(text: unknown): string {
  return cut(String(text), MAX_SHOWN);
}

/**
 * The message of a JSON body. Fastify's and NestJS's `error` is only the status's name.
 *
 * @param joinsList Whether NestJS's list of messages counts as one.
 */
export function messageInJson(
  body: unknown,
  joinsList?: boolean,
): string | undefined {
  const error = peek(body, "error");
  const message = peek(body, "message");
  return [
    peek(body, "detail"),
    peek(error, "message"),
    joinsList && isStringList(message) ? message.join("; ") : message,
    error,
    peek(body, "title"),
  ].find((it): it is string => isString(it) && it !== "");
}

/** The message of a body that is not JSON. An HTML page has none. */
export function messageInText(
  text: string,
  response: Response,
): string | undefined {
  const isPlainText = /^text\/plain/i.test(contentTypeOf(response));
  const message = text.trim();
  return isPlainText && /^[^<{[]/.test(message) ? shorten(message) : undefined;
}

/** The message for a body that has issues, and no message of its own. */
export function messageOfIssues(
  issues: CallIssue[] | undefined,
): string | undefined {
  return issues?.length ? validationMessage(issues, shorten) : undefined;
}

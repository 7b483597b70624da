import { attempt, peek } from "../../internal/attempt.ts";
import {
  isFunction,
  isObject,
  isString,
  isThenable,
} from "../../internal/guards.ts";
import { mustBe } from "../../internal/rules.ts";
import { show } from "../../internal/show.ts";
import type { ErrorClass } from "../../internal/types.ts";
import { isErrorStatus } from "../base/_status_names.ts";
import { refuse } from "../catalogue/_refuse.ts";
import { ExternalServiceError } from "../catalogue/external_service.ts";
import { readBody } from "./_read_body.ts";
import { markUpstream, remoteError } from "./_remote_error.ts";
import type { RemoteError } from "./types.ts";

/** How long a failed response's body is waited for, in milliseconds. */
export const DEFAULT_TIMEOUT = 2000;

/** The message in a body. A page of HTML has none: it is no sentence. */
function messageOf(
  body: unknown,
  text: string,
  response: Response,
): string | undefined {
  const error = peek(body, "error");
  const isPlainText = body === undefined &&
    /^text\/plain/i.test(response.headers.get("content-type") ?? "") &&
    !/^\s*[<{[]/.test(text);
  return [
    peek(body, "detail"),
    peek(error, "message"),
    peek(body, "message"),
    error,
    peek(body, "title"),
    isPlainText ? show(text.trim()) : undefined,
  ].find((it): it is string => isString(it) && it !== "");
}

export function checkResponse(functionName: string, response: unknown): void {
  if (isFunction(peek(peek(response, "headers"), "get"))) return;
  const hint = isThenable(response) ? "Await the fetch first." : undefined;
  refuse(functionName, "response", mustBe("a Response", response), hint);
}

/** The error that a failed response stands for. */
export async function readFailure(
  response: Response,
  classes: Map<string, ErrorClass> | undefined,
  { timeout = DEFAULT_TIMEOUT, trustsName = false },
): Promise<RemoteError> {
  const { status, url, headers } = response;
  const text = await readBody(response, timeout);
  const body: unknown = attempt(() => JSON.parse(text));
  const data = { url, status, body: isObject(body) ? body : text };
  if (!isErrorStatus(status)) {
    // A redirect that was not followed, or the network error of `Response.error()`.
    const issue = `answered with status ${status}`;
    return markUpstream(new ExternalServiceError({ issue, data }));
  }
  return remoteError({
    status,
    message: messageOf(body, text, response),
    members: body,
    retryAfter: headers.get("retry-after"),
    data,
    trustsName,
  }, classes);
}

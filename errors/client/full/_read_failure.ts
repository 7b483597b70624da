import { attempt, peek } from "../../../internal/attempt.ts";
import {
  isFunction,
  isObject,
  isString,
  isThenable,
} from "../../../internal/guards.ts";
import { ignoreRejection } from "../../../internal/ignore_rejection.ts";
import { mustBe } from "../../base/_rules.ts";
import { show } from "../../base/_show.ts";
import type { ErrorClass } from "../../base/types.ts";
import { isErrorStatus } from "../../base/_status_names.ts";
import { refuse } from "../../catalogue/_refuse.ts";
import { ExternalServiceError } from "../../catalogue/external_service.ts";
import { readBody } from "../read/_body.ts";
import { markUpstream, remoteError } from "./_remote_error.ts";
import type { FormatOption, RemoteError } from "./types.ts";

/** How long a failed response's body is waited for, in milliseconds. */
export const DEFAULT_TIMEOUT = 2000;

/** The message in a body. An HTML page has none. */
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

/** How a failed response is read. */
interface Reading extends FormatOption {
  timeout?: number;
  trustsName?: boolean;
}

/** The members that a format reads from a body, if any. They are as untrusted as the body. */
function readWithFormat(
  format: Reading["format"],
  body: unknown,
  status: number,
): object | undefined {
  if (typeof format !== "object") return undefined;
  return attempt(() => {
    const problem = format.read(body, status);
    ignoreRejection(problem);
    const hasMembers = isObject(problem) &&
      Object.values(problem).some((it) => it !== undefined);
    return hasMembers ? problem : undefined;
  });
}

/** The error that a failed response stands for. */
export async function readFailure(
  response: Response,
  classes: Map<string, ErrorClass> | undefined,
  { timeout = DEFAULT_TIMEOUT, trustsName = false, format }: Reading,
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
  const problem = readWithFormat(format, body ?? text, status);
  return remoteError({
    status,
    message: (problem && messageOf(problem, "", response)) ??
      messageOf(body, text, response),
    members: problem ?? body,
    retryAfter: headers.get("retry-after"),
    data,
    trustsName,
  }, classes);
}
